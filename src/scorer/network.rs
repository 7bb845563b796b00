//! The network: feature embeddings, pooled by sum and by maximum, then one hidden layer.
//!
//! It only adds and multiplies, in a fixed order, so every machine gets the same scores.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

pub const EMBEDDING: usize = 48;
pub const POOLED: usize = 2 * EMBEDDING;
pub const HIDDEN: usize = 128;
/// So many outputs of a layer fit into the processor's registers at once.
const BLOCK: usize = 32;
/// More features than this could overflow the sums. No ordinary statement has half as many.
const MOST_FEATURES: usize = 1000;

static WEIGHTS: &[u8] = include_bytes!("../../lexicon/scorer.bin");

/// The weights' file holds, little-endian: a line of requirement ids; the number of features and their hashes; then
/// the embeddings, the hidden layer, the output layer and the priors, each a scale followed by signed bytes. A layer's
/// last row is its bias. Each requirement has two outputs: satisfied, and met.
#[derive(Debug)]
pub(crate) struct Scorer {
    ids: Vec<String>,
    rows: FxHashMap<u32, u32>,
    embedding_scale: f32,
    embeddings: Cow<'static, [u8]>,
    hidden: Layer,
    output: Layer,
    /// For each requirement, the log-odds that a real agreement satisfies it.
    priors: Vec<f32>,
}

impl Scorer {
    pub fn built_in() -> Option<Self> {
        Self::load(WEIGHTS, Cow::Borrowed)
    }

    /// `None` unless the bytes are a whole file of weights.
    pub fn load<'a>(bytes: &'a [u8], keep: fn(&'a [u8]) -> Cow<'static, [u8]>) -> Option<Self> {
        let (ids, mut rest) = bytes.split_at(bytes.iter().position(|&byte| byte == b'\n')? + 1);
        let ids: Vec<String> = str::from_utf8(ids).ok()?.split_whitespace().map(str::to_owned).collect();
        let mut take = |length: usize| rest.split_off(..length);
        let count = u32::from_le_bytes(take(4)?.try_into().ok()?) as usize;
        let hashes = take(4 * count)?.as_chunks().0.iter().map(|&hash| u32::from_le_bytes(hash));
        let mut table = |length: usize| Some((f32::from_le_bytes(take(4)?.try_into().ok()?), take(length)?));
        let (embedding_scale, embeddings) = table(count * EMBEDDING)?;
        Some(Self {
            rows: hashes.zip(0..).collect(),
            embedding_scale,
            embeddings: keep(embeddings),
            hidden: Layer::new(table((POOLED + 1) * HIDDEN)?, HIDDEN),
            output: Layer::new(table((HIDDEN + 1) * 2 * ids.len())?, 2 * ids.len()),
            priors: table(ids.len())
                .map(|(scale, bytes)| bytes.iter().map(|&byte| scale * f32::from(byte as i8)).collect())?,
            ids,
        })
    }

    /// Where a requirement's two outputs start.
    pub fn output_of(&self, id: &str) -> Option<usize> {
        self.ids.iter().position(|known| known == id).map(|index| 2 * index)
    }

    pub fn prior(&self, output: usize) -> f32 {
        self.priors[output / 2]
    }

    /// Starts a run over many statements, which share its working memory.
    pub fn pool(&self) -> Pool<'_> {
        Pool { scorer: self, rows: Vec::new(), is_added: vec![false; self.rows.len()] }
    }
}

/// The known features of one statement.
pub(crate) struct Pool<'a> {
    scorer: &'a Scorer,
    rows: Vec<u32>,
    is_added: Vec<bool>,
}

impl Pool<'_> {
    pub fn add(&mut self, feature: u32) {
        if let Some(&row) = self.scorer.rows.get(&feature)
            && self.rows.len() < MOST_FEATURES
            && !std::mem::replace(&mut self.is_added[row as usize], true)
        {
            self.rows.push(row);
        }
    }

    /// The log-odds of each output. It empties the pool.
    pub fn score(&mut self) -> Vec<f32> {
        let Scorer { embeddings, embedding_scale, hidden, output, .. } = self.scorer;
        let share = embedding_scale / (self.rows.len().max(1) as f32).sqrt();
        let (sums, peaks) = sums_and_peaks(embeddings.as_chunks().0, &self.rows);
        self.rows.drain(..).for_each(|row| self.is_added[row as usize] = false);
        let pooled = [sums.map(|sum| f32::from(sum) * share), peaks.map(|peak| f32::from(peak) * embedding_scale)];
        let mut units = hidden.apply(pooled.as_flattened());
        units.iter_mut().for_each(|unit| *unit = if *unit > 0.0 { *unit } else { 0.0 });
        output.apply(&units)
    }
}

fn sums_and_peaks(embeddings: &[[u8; EMBEDDING]], rows: &[u32]) -> ([i16; EMBEDDING], [i16; EMBEDDING]) {
    let (mut sums, mut peaks) = ([0_i16; EMBEDDING], [0_i16; EMBEDDING]);
    for &row in rows {
        let embedding = &embeddings[row as usize];
        for unit in 0..EMBEDDING {
            let weight = i16::from(embedding[unit] as i8);
            sums[unit] = sums[unit].wrapping_add(weight);
            peaks[unit] = peaks[unit].max(weight);
        }
    }
    (sums, peaks)
}

#[derive(Debug)]
struct Layer {
    /// For each block of outputs, a row for each input and then the bias.
    blocks: Vec<Vec<[f32; BLOCK]>>,
    width: usize,
}

impl Layer {
    fn new((scale, bytes): (f32, &[u8]), width: usize) -> Self {
        let part =
            |row: &[u8]| std::array::from_fn(|at| row.get(at).map_or(0.0, |&byte| scale * f32::from(byte as i8)));
        let block = |first: usize| bytes.chunks_exact(width).map(|row| part(&row[first..])).collect();
        Self { blocks: (0..width).step_by(BLOCK).map(block).collect(), width }
    }

    fn apply(&self, inputs: &[f32]) -> Vec<f32> {
        let mut outputs = Vec::with_capacity(self.blocks.len() * BLOCK);
        self.blocks.iter().for_each(|rows| outputs.extend(weighted_sums(rows, inputs)));
        outputs.truncate(self.width);
        outputs
    }
}

/// Kept apart so that the browser finds it busy, and optimises it, at once.
#[inline(never)]
fn weighted_sums(rows: &[[f32; BLOCK]], inputs: &[f32]) -> [f32; BLOCK] {
    let mut sums = rows[inputs.len()];
    for (row, &input) in rows.iter().zip(inputs) {
        if input != 0.0 {
            (0..BLOCK).for_each(|unit| sums[unit] += input * row[unit]);
        }
    }
    sums
}
