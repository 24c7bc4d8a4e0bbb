use proptest::prelude::*;

use super::{Graph, Node, Operation, Term};

fn value(graph: &Graph, inputs: &[i128], term: Term) -> i128 {
    let of = |node| value(graph, inputs, Term::of(node));
    let Node { sources: [a, b], operation } = graph.node(term.node);
    let node = match operation {
        Operation::Input => inputs[term.node as usize],
        Operation::Sum { factors } => of(a) * factors[0] + of(b) * factors[1],
        Operation::Truncation { offset, places } => (of(a) + offset) >> places,
    };
    node * term.factor + term.offset
}

proptest! {
    #[test]
    fn every_term_has_the_value_of_its_expression_and_stays_in_its_range(
        inputs in prop::array::uniform2(prop_oneof![-32_i128..32, Just(-32), Just(31)]),
        steps in prop::collection::vec((0..6, 0..3_usize, 0..9_usize, -9_i128..9), 1..14),
    ) {
        let mut graph = Graph::new(2, 6);
        let mut words = vec![(Term::of(0), inputs[0]), (Term::of(1), inputs[1])];
        for (operation, back, other, number) in steps {
            let ((a, x), (b, y)) = (words[words.len() - 1 - back % words.len()], words[other % words.len()]);
            let places = number.unsigned_abs() as u32;
            let (term, expected) = match operation {
                0 => (graph.sum(a, b), x + y),
                1 => (a.times(number), x * number),
                2 => (a.plus(number), x + number),
                3 => (a.inverted(), !x),
                4 => (graph.truncate(a, places), x >> places),
                _ => (graph.low_bits(a, places), x.rem_euclid(1 << places)),
            };
            words.push((term.unwrap(), expected));
        }
        for (term, expected) in words {
            let range = term.range(graph.ranges());
            prop_assert_eq!(value(&graph, &inputs, term), expected);
            prop_assert!((range.least..=range.most).contains(&expected));
        }
    }
}

#[test]
fn one_truncation_is_one_node() {
    let (mut graph, x) = (Graph::new(1, 16), Term::of(0));
    let direct = graph.truncate(x, 5).unwrap();
    let first = graph.truncate(x.times(8).unwrap().inverted().unwrap(), 5).unwrap();
    assert_eq!(graph.truncate(first, 3).unwrap().inverted(), Some(direct));
}
