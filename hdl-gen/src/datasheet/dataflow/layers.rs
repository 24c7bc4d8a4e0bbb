//! The factors, regrouped into the columns of a drawing.

use hdl_gen_generator::{Coefficient, Factor, Sparse};

use super::phase::Phase;

/// Adders, or a diagonal of multipliers.
pub struct Layer {
    /// The factors that it stands for.
    names: Vec<String>,
    pub summary: String,
    pub part: Option<Phase>,
    pub matrix: Sparse,
}

impl Layer {
    pub fn is_diagonal(&self) -> bool {
        let mut rows = self.matrix.rows.iter().enumerate();
        rows.len() == self.matrix.columns
            && rows.all(|(row, entries)| matches!(entries[..], [(own, _)] if own == row))
    }

    /// The factor's name, or like `vt_b1…3` for several.
    pub fn heading(&self) -> String {
        match &self.names[..] {
            [first, .., last] => {
                format!("{first}…{}", last.trim_start_matches(|c: char| !c.is_ascii_digit()))
            }
            names => names.concat(),
        }
    }

    /// Takes in `next` if both are diagonals of one family that multiply different values.
    fn absorb(&mut self, next: &Self) -> bool {
        let is_plain = |row: &[(usize, Coefficient)]| row[0].1 == Coefficient::ONE;
        let family =
            |layer: &Self| layer.names.first().map(|name| name.replace(|c: char| c.is_ascii_digit(), ""));
        let fits = self.is_diagonal()
            && next.is_diagonal()
            && family(self) == family(next)
            && self.matrix.rows.iter().zip(&next.matrix.rows).all(|(a, b)| is_plain(a) || is_plain(b));
        if fits {
            let pairs = self.matrix.rows.iter_mut().zip(&next.matrix.rows);
            pairs.filter(|(_, row)| !is_plain(row)).for_each(|(own, row)| own.clone_from(row));
            self.names.extend_from_slice(&next.names);
            self.summary = format!("{}\n{}", self.summary, next.summary);
        }
        fits
    }

    /// Moves the multipliers in front of the adders, where there is room for their labels. Entries of one column that
    /// differ only in sign share one. Returns the multipliers, after the wires that feed them if those branch.
    fn split_off_multipliers(&mut self) -> Vec<Self> {
        let Sparse { columns, rows } = &self.matrix;
        let mut entries = rows.concat();
        if self.is_diagonal() || entries.iter().all(|(_, entry)| entry.is_shift()) {
            return Vec::new();
        }
        entries.sort_by_key(|&(column, _)| column);
        let position = |products: &[(usize, Coefficient)], (column, entry): (usize, Coefficient)| {
            products.iter().position(|known| {
                known.0 == column && [entry.value(), -entry.value()].contains(&known.1.value())
            })
        };
        let mut products = Vec::new();
        for entry in entries {
            products.extend(position(&products, entry).is_none().then_some(entry));
        }
        let signed = |&entry: &(usize, Coefficient)| {
            let product = position(&products, entry).expect("every entry has its product");
            (
                product,
                Coefficient::Shift { places: 0, negative: products[product].1.value() != entry.1.value() },
            )
        };
        let branches = Sparse {
            columns: *columns,
            rows: products.iter().map(|&(column, _)| vec![(column, Coefficient::ONE)]).collect(),
        };
        let diagonal = Sparse {
            columns: products.len(),
            rows: products.iter().enumerate().map(|(row, &(_, entry))| vec![(row, entry)]).collect(),
        };
        self.matrix = Sparse {
            columns: products.len(),
            rows: rows.iter().map(|row| row.iter().map(signed).collect()).collect(),
        };

        let names = std::mem::take(&mut self.names);
        let layer = |names, matrix| Self { names, summary: self.summary.clone(), part: self.part, matrix };
        let branches = Some(layer(Vec::new(), branches)).filter(|layer| !layer.is_diagonal());
        branches.into_iter().chain([layer(names, diagonal)]).collect()
    }
}

pub fn layers(factors: Vec<Factor>) -> Vec<Layer> {
    let mut layers: Vec<Layer> = Vec::new();
    for Factor { name, summary, formula, .. } in factors {
        let mut layer =
            Layer { part: Phase::of(&name), names: vec![name], summary, matrix: formula.matrix() };
        layers.extend(layer.split_off_multipliers());
        if !layers.last_mut().is_some_and(|last| last.absorb(&layer)) {
            layers.push(layer);
        }
    }
    layers
}
