//! Where each word and concept stands in one run of tokens, as bits.

/// A symbol, or a concept counted on from the last symbol.
pub(super) type Mark = u32;

/// Every token that is no punctuation has it.
pub(super) const PLAIN: Mark = 0;

pub(super) struct Places {
    /// Where each mark's row of bits starts. The row at zero is empty, and serves every mark that is absent.
    rows: Vec<u32>,
    bits: Vec<u64>,
    row_length: usize,
    present: Vec<Mark>,
}

impl Places {
    pub fn new(marks: usize) -> Self {
        Self { rows: vec![0; marks], bits: Vec::new(), row_length: 0, present: Vec::new() }
    }

    pub fn reset(&mut self, tokens: usize) {
        self.present.drain(..).for_each(|mark| self.rows[mark as usize] = 0);
        // A window that starts at the end reads one integer further.
        self.row_length = tokens / 64 + 2;
        self.bits.clear();
        self.bits.resize(self.row_length, 0);
    }

    /// Says whether this is the mark's first place.
    #[inline]
    pub fn add(&mut self, mark: Mark, place: usize) -> bool {
        let row = &mut self.rows[mark as usize];
        let is_first = *row == 0;
        if is_first {
            *row = self.bits.len() as u32;
            (0..self.row_length).for_each(|_| self.bits.push(0));
            self.present.push(mark);
        }
        self.bits[*row as usize + place / 64] |= 1 << (place % 64);
        is_first
    }

    #[inline]
    pub fn has(&self, mark: Mark) -> bool {
        self.rows[mark as usize] != 0
    }

    /// Bit n is set when the mark stands n tokens after `start`.
    #[inline]
    pub fn window(&self, mark: Mark, start: usize) -> u64 {
        let at = self.rows[mark as usize] as usize + start / 64;
        self.bits[at] >> (start % 64) | self.bits[at + 1] << 1 << (63 - start % 64)
    }

    #[inline]
    pub fn for_each(&self, mark: Mark, mut visit: impl FnMut(usize)) {
        let row = &self.bits[self.rows[mark as usize] as usize..][..self.row_length - 1];
        for (group, &bits) in row.iter().enumerate() {
            for_each_bit(bits, |bit| visit(group * 64 + bit));
        }
    }
}

#[inline(always)]
pub(super) fn for_each_bit(mut bits: u64, mut visit: impl FnMut(usize)) {
    while bits != 0 {
        visit(bits.trailing_zeros() as usize);
        bits &= bits - 1;
    }
}
