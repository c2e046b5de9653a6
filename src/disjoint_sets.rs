//! Disjoint sets (union-find), for telling what is connected.
//!
//! Each set is a tree whose root stands for it. A search points every other member on its way at
//! its grandparent, which keeps the time of an operation logarithmic on average (path halving:
//! Tarjan and van Leeuwen, "Worst-Case Analysis of Set Union Algorithms", 1984).
//!
//! Trees are not balanced by size, so a caller knows which root survives a union and can keep
//! figures about each set under its root.

/// A partition of the numbers below some count, which must fit in 32 bits.
pub(crate) struct DisjointSets {
    /// A root is its own parent.
    parents: Vec<u32>,
}

impl DisjointSets {
    /// Each of `count` members in a set of its own.
    pub fn new(count: usize) -> Self {
        Self {
            parents: (0..count as u32).collect(),
        }
    }

    /// The root of the set that holds `member`.
    #[inline]
    pub fn find(&mut self, mut member: usize) -> usize {
        loop {
            let parent = self.parents[member] as usize;
            if parent == member {
                return member;
            }
            let grandparent = self.parents[parent];
            self.parents[member] = grandparent;
            member = grandparent as usize;
        }
    }

    /// Unites the sets of `a` and `b` under the root of `a`, and says whether they were apart.
    #[inline]
    pub fn unite(&mut self, a: usize, b: usize) -> bool {
        let kept = self.find(a);
        let absorbed = self.find(b);
        self.parents[absorbed] = kept as u32;
        kept != absorbed
    }
}

#[cfg(test)]
mod tests {
    use super::DisjointSets;

    #[test]
    fn a_union_keeps_the_root_of_its_first_set() {
        let mut sets = DisjointSets::new(5);
        sets.unite(3, 1);
        sets.unite(0, 2);
        sets.unite(1, 2);
        let roots: Vec<usize> = (0..5).map(|member| sets.find(member)).collect();
        assert_eq!(roots, [3, 3, 3, 3, 4]);
    }

    #[test]
    fn a_union_says_whether_the_sets_were_apart() {
        let mut sets = DisjointSets::new(3);
        assert!(sets.unite(0, 1));
        assert!(sets.unite(1, 2));
        assert!(!sets.unite(2, 0));
    }
}
