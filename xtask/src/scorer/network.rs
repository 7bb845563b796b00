//! The scorer's network in floating point, with its gradients. `src/scorer/network.rs` runs the result.

use dpa_check::internals::{EMBEDDING, HIDDEN, POOLED};

use super::random::Random;

pub struct Network {
    embeddings: Vec<[f32; EMBEDDING]>,
    /// Adagrad's sum of squared gradients, one for each embedding.
    history: Vec<f32>,
    hidden: Vec<f32>,
    output: Vec<f32>,
    outputs: usize,
}

/// One statement's way through the network.
pub struct Pass {
    rows: Vec<u32>,
    /// The sums and the peaks.
    pooled: [[f32; EMBEDDING]; 2],
    hidden: Vec<f32>,
    pub scores: Vec<f32>,
}

/// An embedding is updated far more rarely than a layer.
const EMBEDDING_BOOST: f32 = 8.0;

impl Network {
    pub fn new(features: usize, outputs: usize, random: &mut Random) -> Self {
        let mut noise = |count: usize, size: f32| (0..count).map(|_| size * random.signed()).collect::<Vec<f32>>();
        let (hidden, mut output) = (noise((POOLED + 1) * HIDDEN, 0.17), noise((HIDDEN + 1) * outputs, 0.1));
        // Few statements satisfy anything.
        output[HIDDEN * outputs..].fill(-4.0);
        let embeddings = noise(features * EMBEDDING, 0.03).as_chunks().0.to_vec();
        Self { embeddings, history: vec![0.01; features], hidden, output, outputs }
    }

    pub fn shrink_embeddings(&mut self, factor: f32) {
        self.embeddings.as_flattened_mut().iter_mut().for_each(|weight| *weight *= factor);
    }

    /// `keep` says whether a hidden unit takes part, and with what weight.
    pub fn forward(&self, rows: Vec<u32>, mut keep: impl FnMut() -> f32) -> Pass {
        let share = 1.0 / (rows.len().max(1) as f32).sqrt();
        let (mut total, mut highest) = ([0.0_f32; EMBEDDING], [0.0_f32; EMBEDDING]);
        for &row in &rows {
            let embedding = &self.embeddings[row as usize];
            for unit in 0..EMBEDDING {
                total[unit] += embedding[unit];
                highest[unit] = if embedding[unit] > highest[unit] { embedding[unit] } else { highest[unit] };
            }
        }
        let pooled = [total.map(|sum| share * sum), highest];
        let hidden: Vec<f32> =
            apply(&self.hidden, HIDDEN, pooled.as_flattened()).iter().map(|unit| unit.max(0.0) * keep()).collect();
        Pass { rows, pooled, scores: apply(&self.output, self.outputs, &hidden), hidden }
    }

    /// Takes one step against the gradient of the loss at the outputs.
    pub fn backward(&mut self, pass: &Pass, gradient: &[f32], rate: f32) {
        let at_hidden = descend(&mut self.output, &pass.hidden, gradient, rate);
        let at_pooled = descend(&mut self.hidden, pass.pooled.as_flattened(), &at_hidden, rate);
        let [at_sums, at_peaks] = at_pooled.as_chunks::<EMBEDDING>().0[..] else { unreachable!() };
        let share = 1.0 / (pass.rows.len().max(1) as f32).sqrt();
        let at_sums = at_sums.map(|slope| share * slope);
        for &row in &pass.rows {
            let (embedding, mut step) = (&mut self.embeddings[row as usize], at_sums);
            for unit in 0..EMBEDDING {
                step[unit] += if embedding[unit] == pass.pooled[1][unit] { at_peaks[unit] } else { 0.0 };
            }
            let history = &mut self.history[row as usize];
            *history += dot(&step, &step) / EMBEDDING as f32;
            let rate = EMBEDDING_BOOST * rate / history.sqrt();
            (0..EMBEDDING).for_each(|unit| embedding[unit] -= rate * step[unit]);
        }
    }

    pub fn quantised(&self) -> Vec<u8> {
        // The embeddings are most of the file, and coarser ones compress better.
        [(self.embeddings.as_flattened(), 15.0), (&self.hidden, 127.0), (&self.output, 127.0)]
            .map(|(weights, steps)| table(weights, steps))
            .concat()
    }
}

/// A scale and signed bytes, of which the largest is `steps`.
pub fn table(weights: &[f32], steps: f32) -> Vec<u8> {
    let scale = weights.iter().fold(0.0, |most: f32, weight| most.max(weight.abs())) / steps;
    let bytes = weights.iter().map(|weight| (weight / scale).round() as i8 as u8);
    scale.to_le_bytes().into_iter().chain(bytes).collect()
}

fn apply(weights: &[f32], width: usize, inputs: &[f32]) -> Vec<f32> {
    let mut outputs = weights[inputs.len() * width..].to_vec();
    for (row, input) in weights.chunks_exact(width).zip(inputs).filter(|(_, input)| **input != 0.0) {
        outputs.iter_mut().zip(row).for_each(|(output, weight)| *output += input * weight);
    }
    outputs
}

/// Updates a layer, and returns the gradient at its inputs. An input of zero was cut off, so it gets none.
fn descend(weights: &mut [f32], inputs: &[f32], gradient: &[f32], rate: f32) -> Vec<f32> {
    let rows = weights.chunks_exact_mut(gradient.len()).zip(inputs.iter().chain(&[1.0]));
    let step = |(row, &input): (&mut [f32], &f32)| {
        if input == 0.0 {
            return 0.0;
        }
        let at_input = dot(row, gradient);
        row.iter_mut().zip(gradient).for_each(|(weight, slope)| *weight -= rate * input * slope);
        at_input
    };
    let mut at_inputs: Vec<f32> = rows.map(step).collect();
    at_inputs.pop();
    at_inputs
}

/// In eight lanes, which the compiler can run side by side.
#[inline(always)]
fn dot(first: &[f32], second: &[f32]) -> f32 {
    let ((first, first_rest), (second, second_rest)) = (first.as_chunks::<8>(), second.as_chunks::<8>());
    let mut lanes = [0.0; 8];
    for (first, second) in first.iter().zip(second) {
        (0..8).for_each(|lane| lanes[lane] += first[lane] * second[lane]);
    }
    lanes.iter().sum::<f32>() + first_rest.iter().zip(second_rest).map(|(a, b)| a * b).sum::<f32>()
}
