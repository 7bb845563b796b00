//! Fits the network to the lessons.

use rustc_hash::FxHashMap;

use super::lessons::Lesson;
use super::network::{Network, Pass};
use super::random::Random;

const FEATURES: usize = 20_000;
const EPOCHS: usize = 26;
const FIRST_RATE: f32 = 0.012;
/// The share that the embeddings lose in an epoch, so that rare features fade.
const FIRST_DECAY: f32 = 0.06;
/// The shares of features and of units that each step leaves out, and of steps that see no concepts.
const HIDDEN_FEATURES: f32 = 0.3;
const HIDDEN_UNITS: f32 = 0.1;
const WITHOUT_CONCEPTS: f32 = 0.25;
/// Most statements of an agreement are soon known to satisfy nothing, and need not be seen each time.
const EASY_SKIPPED: f32 = 0.75;

/// A statement's rows of embeddings: those of its words, and those of its concepts.
type Rows = [Vec<u32>; 2];

/// The file of weights for these requirements, up to its priors.
pub fn train(lessons: &[&Lesson], ids: &[String]) -> Vec<u8> {
    let vocabulary = vocabulary(lessons);
    let rows: FxHashMap<u32, u32> = vocabulary.iter().copied().zip(0..).collect();
    let known = |features: &[u32]| features.iter().filter_map(|feature| rows.get(feature).copied()).collect();
    let inputs = |lesson: &Lesson| lesson.statements.iter().map(|s| [known(&s.words), known(&s.concepts)]).collect();
    let mut lessons: Vec<(Vec<Rows>, &[f32], bool)> =
        lessons.iter().map(|lesson| (inputs(lesson), &lesson.targets[..], false)).collect();

    let mut random = Random(1);
    let mut network = Network::new(vocabulary.len(), 2 * ids.len(), &mut random);
    for epoch in 0..EPOCHS {
        random.shuffle(&mut lessons);
        let remaining = 1.0 - epoch as f32 / EPOCHS as f32;
        let rate = FIRST_RATE * remaining;
        network.shrink_embeddings(1.0 - FIRST_DECAY * remaining);
        for (statements, targets, is_easy) in &mut lessons {
            if *is_easy && random.unit() < EASY_SKIPPED {
                continue;
            }
            let hides_concepts = random.unit() < WITHOUT_CONCEPTS;
            let mut pass = |[words, concepts]: &Rows| {
                let shown = words.iter().chain(concepts.iter().filter(|_| !hides_concepts));
                let shown = shown.copied().filter(|_| random.unit() >= HIDDEN_FEATURES).collect();
                network.forward(shown, || if random.unit() < HIDDEN_UNITS { 0.0 } else { 1.0 / (1.0 - HIDDEN_UNITS) })
            };
            let passes: Vec<Pass> = statements.iter().map(&mut pass).collect();
            let gradients = gradients(&passes, targets);
            *is_easy = targets.iter().all(|&target| (-1.0..=0.0).contains(&target))
                && gradients.iter().flatten().all(|slope| slope.abs() < 0.02);
            for (pass, gradient) in passes.iter().zip(gradients) {
                if gradient.iter().any(|slope| slope.abs() > 0.004) {
                    network.backward(pass, &gradient, rate);
                }
            }
        }
    }
    let hashes = vocabulary.iter().flat_map(|hash| hash.to_le_bytes());
    let head = format!("{}\n", ids.join(" ")).into_bytes();
    head.into_iter().chain((vocabulary.len() as u32).to_le_bytes()).chain(hashes).chain(network.quantised()).collect()
}

/// The gradient of the logistic loss. Each output's falls on the statement that scores highest for it.
fn gradients(passes: &[Pass], targets: &[f32]) -> Vec<Vec<f32>> {
    let mut gradients = vec![vec![0.0; targets.len()]; passes.len()];
    for (output, &target) in targets.iter().enumerate().filter(|(_, target)| **target != 0.0) {
        let score = |index: &usize| passes[*index].scores[output];
        let Some(best) = (0..passes.len()).max_by(|a, b| score(a).total_cmp(&score(b))) else { break };
        let likelihood = 1.0 / (1.0 + (-score(&best)).exp());
        gradients[best][output] = target.abs() * (likelihood - f32::from(target > 0.0));
    }
    gradients
}

/// The features that most lessons with a yes in them have. One that few lessons have would only identify those.
fn vocabulary(lessons: &[&Lesson]) -> Vec<u32> {
    let mut counts = FxHashMap::<u32, f32>::default();
    for lesson in lessons {
        let answers = lesson.targets.iter().filter(|&&target| target != 0.0).count();
        let weight = match lesson.targets.iter().any(|&target| target.abs() > 1.0) {
            true if answers > 2 => 1.0,
            true => 0.3,
            false => 0.1,
        };
        for statement in &lesson.statements {
            statement.words.iter().chain(&statement.concepts).for_each(|&f| *counts.entry(f).or_default() += weight);
        }
    }
    let mut features: Vec<u32> = counts.keys().copied().collect();
    features.sort_by(|a, b| counts[b].total_cmp(&counts[a]).then(a.cmp(b)));
    features.truncate(FEATURES);
    features.sort_unstable();
    features
}
