//! An averaged perceptron with a margin and feature dropout. It counts in integers, so every machine gets the same weights.

use dpa_check::internals::training::{Feature, Model};
use rustc_hash::FxHashMap;

/// A seeded xorshift generator.
pub struct Random(u64);

impl Default for Random {
    fn default() -> Self {
        Self(0x2545_f491_4f6c_dd1d)
    }
}

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (((self.0 >> 32) * bound as u64) >> 32) as usize
    }

    pub fn percent(&mut self, chance: usize) -> bool {
        self.below(100) < chance
    }

    pub fn order(&mut self, length: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..length).collect();
        (1..length).for_each(|at| order.swap(at, self.below(at + 1)));
        order
    }
}

#[derive(Clone, Copy)]
pub struct Settings {
    /// The rows of the stored table.
    pub rows: usize,
    pub epochs: usize,
    /// By how much the right class must win to cause no update.
    pub margin: i32,
    /// The share of features hidden from each decision, in percent.
    pub dropout: usize,
    /// What the largest weight is rounded to. Smaller numbers compress better.
    pub levels: i64,
}

#[derive(Clone)]
struct History<const N: usize> {
    /// Each update times the step at which it was made, from which the average follows.
    timed_updates: [i64; N],
    updates: u64,
}

pub struct Perceptron<const N: usize> {
    settings: Settings,
    weights: FxHashMap<Feature, [i32; N]>,
    history: FxHashMap<Feature, History<N>>,
    /// Whether new features are refused.
    closed: bool,
    step: i64,
    random: Random,
    visible: Vec<Feature>,
}

impl<const N: usize> Perceptron<N> {
    /// Trains twice: once to learn which feature most deserves each row, then with those features alone.
    pub fn train(settings: Settings, mut epoch: impl FnMut(&mut Self, usize)) -> Vec<u8> {
        let mut scout = Self::new(settings, &[]);
        (0..settings.epochs.div_ceil(2)).for_each(|number| epoch(&mut scout, number));
        let mut learner = Self::new(settings, &scout.owners());
        drop(scout);
        (0..settings.epochs).for_each(|number| epoch(&mut learner, number));
        learner.table()
    }

    fn new(settings: Settings, features: &[Feature]) -> Self {
        Self {
            settings,
            weights: features.iter().map(|&feature| (feature, [0; N])).collect(),
            history: FxHashMap::default(),
            closed: !features.is_empty(),
            step: 0,
            random: Random::default(),
            visible: Vec::new(),
        }
    }

    /// Learns from one decision, given each class's cost, or `None` where it is not allowed.
    /// Returns the class that scored best, and the best scoring of the cheapest.
    pub fn learn(&mut self, features: &[Feature], costs: [Option<usize>; N]) -> (usize, usize) {
        self.step += 1;
        self.visible.clear();
        self.visible.extend(features.iter().filter(|_| !self.random.percent(self.settings.dropout)));
        let mut scores = [0; N];
        for weights in self.visible.iter().filter_map(|feature| self.weights.get(feature)) {
            scores.iter_mut().zip(weights).for_each(|(score, weight)| *score += weight);
        }
        let least = costs.iter().flatten().min().copied();
        let best = |cheapest: bool| {
            (0..N)
                .filter(|&class| costs[class].is_some() && (costs[class] == least) == cheapest)
                .max_by_key(|&class| scores[class])
        };
        let right = best(true).unwrap_or(0);
        let Some(wrong) = best(false) else { return (right, right) };
        if scores[right] - scores[wrong] <= self.settings.margin {
            self.update(right, wrong);
        }
        (if scores[wrong] > scores[right] { wrong } else { right }, right)
    }

    /// Learns from a decision with one right answer, and returns the class that scored best.
    pub fn learn_class(&mut self, features: &[Feature], right: usize) -> usize {
        self.learn(features, std::array::from_fn(|class| Some(usize::from(class != right)))).0
    }

    fn update(&mut self, right: usize, wrong: usize) {
        for &feature in &self.visible {
            if self.closed && !self.weights.contains_key(&feature) {
                continue;
            }
            let weights = self.weights.entry(feature).or_insert([0; N]);
            let history = self.history.entry(feature).or_insert(History { timed_updates: [0; N], updates: 0 });
            history.updates += 1;
            for (class, change) in [(right, 1), (wrong, -1)] {
                weights[class] += change;
                history.timed_updates[class] += i64::from(change) * self.step;
            }
        }
    }

    /// Each feature's number of updates, and its weights summed over all steps.
    fn averages(&self) -> impl Iterator<Item = (Feature, u64, [i64; N])> {
        self.history.iter().map(|(feature, history)| {
            let weights = &self.weights[feature];
            let sums =
                std::array::from_fn(|class| i64::from(weights[class]) * self.step - history.timed_updates[class]);
            (*feature, history.updates, sums)
        })
    }

    /// For each row, the feature with the largest and most often used weights.
    fn owners(&self) -> Vec<Feature> {
        let mut owners = vec![None; self.settings.rows];
        for (feature, updates, sums) in self.averages() {
            let worth = sums.iter().map(|sum| sum.unsigned_abs()).sum::<u64>() * (updates * 16).isqrt();
            let owner = &mut owners[Model::<N>::locate(feature, self.settings.rows).0];
            *owner = (*owner).max(Some((worth, feature)));
        }
        owners.into_iter().flatten().map(|(_, feature)| feature).collect()
    }

    fn table(&self) -> Vec<u8> {
        let largest = self.averages().flat_map(|(_, _, sums)| sums).map(i64::abs).max().unwrap_or(0).max(1);
        let mut table = vec![0; self.settings.rows * (N + 1)];
        for (feature, _, sums) in self.averages() {
            let rounded = sums.map(|sum| (2 * sum * self.settings.levels + largest).div_euclid(2 * largest) as u8);
            if rounded != [0; N] {
                let (row, check) = Model::<N>::locate(feature, self.settings.rows);
                table[row * (N + 1)] = check;
                table[row * (N + 1) + 1..][..N].copy_from_slice(&rounded);
            }
        }
        table
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_table_gives_what_was_learnt_every_time() {
        let feature = |class: usize| 0x4000_0001 * (class as u32 + 1);
        let train = || {
            Perceptron::<3>::train(
                Settings { rows: 64, epochs: 8, margin: 1, dropout: 10, levels: 127 },
                |learner, _| {
                    for class in 0..3 {
                        learner.learn_class(&[7, feature(class)], class);
                    }
                },
            )
        };
        let table = train();
        assert_eq!([0, 1, 2].map(|class| Model::<3>(&table).best(&[7, feature(class)], |_| true)), [0, 1, 2]);
        assert_eq!(table, train());
    }
}
