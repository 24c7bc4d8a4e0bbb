//! Room for the vectors of a pass. Few nodes have one at a time, so the vectors stay in the cache.

const EMPTY: u32 = u32::MAX;

/// A value for some of the nodes.
pub struct Slots<T> {
    by_node: Vec<u32>,
    values: Vec<T>,
    free: Vec<u32>,
}

impl<T: Copy> Slots<T> {
    pub fn new(nodes: usize) -> Self {
        Self { by_node: vec![EMPTY; nodes], values: Vec::new(), free: Vec::new() }
    }

    #[inline(always)]
    pub fn get(&self, node: usize) -> Option<&T> {
        self.values.get(self.by_node[node] as usize)
    }

    /// The node's value, which starts as `initial`.
    #[inline(always)]
    pub fn entry(&mut self, node: usize, initial: T) -> &mut T {
        if self.by_node[node] == EMPTY {
            let slot = self.free.pop().unwrap_or_else(|| {
                self.values.push(initial);
                self.values.len() as u32 - 1
            });
            (self.by_node[node], self.values[slot as usize]) = (slot, initial);
        }
        &mut self.values[self.by_node[node] as usize]
    }

    /// Frees the node's slot, and returns what it held.
    #[inline(always)]
    pub fn take(&mut self, node: usize) -> Option<&T> {
        let slot = self.by_node[node];
        let value = self.values.get(slot as usize)?;
        self.by_node[node] = EMPTY;
        self.free.push(slot);
        Some(value)
    }
}
