use serde::Deserialize;

use super::{Pair, any_two, increasing, placed};

#[derive(Deserialize)]
pub struct Tree(Vec<Tree>);

impl Tree {
    fn vertices(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.0.iter().flat_map(Self::vertices)).collect()
    }

    fn with_children(&self, count: usize) -> usize {
        self.vertices().iter().filter(|vertex| vertex.0.len() == count).count()
    }

    fn rightmost_branch(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |vertex| vertex.0.last())
    }

    fn unary_binary_size(&self) -> Option<usize> {
        let allowed = self.vertices().iter().all(|vertex| vertex.0.len() <= 2);
        allowed.then(|| self.with_children(1) + self.with_children(2))
    }
}

pub fn full_binary(tree: &Tree) -> Option<usize> {
    tree.unary_binary_size().filter(|_| tree.with_children(1) == 0)
}

pub fn plane(tree: &Tree) -> Option<usize> {
    tree.vertices().len().checked_sub(1)
}

pub fn even_spine(tree: &Tree) -> Option<usize> {
    let even = tree.0.iter().all(|child| child.rightmost_branch().skip(1).count() % 2 == 0);
    plane(tree)?.checked_sub(1).filter(|_| even)
}

pub fn right_unary(tree: &Tree) -> Option<usize> {
    let on_branch = tree.rightmost_branch().filter(|vertex| vertex.0.len() == 1).count();
    tree.unary_binary_size().filter(|_| tree.0.len() != 2 && on_branch == tree.with_children(1))
}

pub fn left_heavy(tree: &Tree) -> Option<usize> {
    let light = tree.vertices().iter().any(|v| v.0.len() == 2 && v.0[0].0.is_empty());
    tree.unary_binary_size().filter(|_| !light)
}

pub fn binary_search(parents: &[usize]) -> Option<usize> {
    // Inserting the keys, shallowest first, must give each the parent that it claims.
    let n = parents.len();
    let depth = |key: usize| {
        let up = |&key: &usize| parents.get(key.checked_sub(1)?).copied();
        std::iter::successors(Some(key), up).take(n + 2).count()
    };
    let mut keys: Vec<_> = (1..=n).collect();
    keys.sort_by_key(|&key| depth(key));
    let mut children = vec![[0; 2]; n + 1];
    let mut found = vec![0; n + 1];
    for key in keys {
        let mut parent = 0;
        while let child @ 1.. = children[parent][usize::from(key > parent)] {
            parent = child;
        }
        children[parent][usize::from(key > parent)] = key;
        found[key] = parent;
    }
    placed(parents).all(|(key, parent)| found[key] == parent).then_some(n)
}

pub fn alternating_tree(edges: &[Pair], clash: fn(Pair, Pair) -> bool) -> Option<usize> {
    let n = edges.len();
    let mut reached = vec![0];
    for _ in 0..n {
        let leaving = edges.iter().find(|[a, b]| reached.contains(a) != reached.contains(b))?;
        reached.extend(leaving);
    }
    let written_right = increasing(edges) && edges.iter().all(|&[a, b]| a < b && b <= n);
    (written_right && !any_two(edges, |&e, &f| e[1] == f[0] || clash(e, f))).then_some(n)
}
