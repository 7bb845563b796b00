//! The network: feature embeddings, pooled by sum and by maximum, then one hidden layer.
//!
//! It only adds and multiplies, in a fixed order, so every machine gets the same scores.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Features;

pub const EMBEDDING: usize = 48;
pub const POOLED: usize = 2 * EMBEDDING;
pub const HIDDEN: usize = 128;

static WEIGHTS: &[u8] = include_bytes!("../../lexicon/scorer.bin");

/// The weights' file holds, little-endian: a line of requirement ids; the number of features and their hashes; then
/// the embeddings, the hidden layer and the output layer, each a scale followed by signed bytes. A layer's last row
/// is its bias. Each requirement has two outputs: satisfied, and met.
#[derive(Debug)]
pub(crate) struct Scorer {
    ids: Vec<String>,
    rows: FxHashMap<u32, u32>,
    embedding_scale: f32,
    embeddings: Cow<'static, [u8]>,
    hidden: Vec<f32>,
    output: Vec<f32>,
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
        let widen = |(scale, bytes): (f32, &[u8])| bytes.iter().map(|&byte| scale * f32::from(byte as i8)).collect();
        let (embedding_scale, embeddings) = table(count * EMBEDDING)?;
        Some(Self {
            rows: hashes.zip(0..).collect(),
            embedding_scale,
            embeddings: keep(embeddings),
            hidden: widen(table((POOLED + 1) * HIDDEN)?),
            output: widen(table((HIDDEN + 1) * 2 * ids.len())?),
            ids,
        })
    }

    /// Where a requirement's two outputs start.
    pub fn output_of(&self, id: &str) -> Option<usize> {
        self.ids.iter().position(|known| known == id).map(|index| 2 * index)
    }

    /// The log-odds of each output.
    pub fn score(&self, features: &Features) -> Vec<f32> {
        let (mut sums, mut peaks, mut count) = ([0_i32; EMBEDDING], [0_i8; EMBEDDING], 0_u32);
        for &row in features.words.iter().chain(&features.concepts).filter_map(|feature| self.rows.get(feature)) {
            let embedding = &self.embeddings[row as usize * EMBEDDING..][..EMBEDDING];
            for ((sum, peak), &weight) in sums.iter_mut().zip(&mut peaks).zip(embedding) {
                (*sum, *peak) = (*sum + i32::from(weight as i8), (*peak).max(weight as i8));
            }
            count += 1;
        }
        let share = self.embedding_scale / (count.max(1) as f32).sqrt();
        let pooled = sums.iter().map(|&sum| sum as f32 * share);
        let pooled = pooled.chain(peaks.iter().map(|&peak| f32::from(peak) * self.embedding_scale));
        let hidden = layer(&self.hidden, HIDDEN, pooled);
        layer(&self.output, 2 * self.ids.len(), hidden.into_iter().map(|unit| unit.max(0.0)))
    }
}

fn layer(weights: &[f32], width: usize, inputs: impl Iterator<Item = f32>) -> Vec<f32> {
    let mut outputs = vec![0.0; width];
    for (row, input) in weights.chunks_exact(width).zip(inputs.chain([1.0])).filter(|&(_, input)| input != 0.0) {
        outputs.iter_mut().zip(row).for_each(|(output, weight)| *output += input * weight);
    }
    outputs
}
