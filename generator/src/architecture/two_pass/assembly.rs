//! Lays a planned cascade out as a netlist.

use hdl_gen_netlist::{Bits, Builder, Gate, Memory, Op};
use hdl_gen_spec::Spec;

use super::{
    block::Block,
    design::Designed,
    lanes::{Digit, Permuted, Swap},
    plan::{Cascade, Plan},
    twiddle::Position,
};
use crate::{
    algorithm::{Side, eigenvalues::Spectrum},
    control::slice,
    framing::Framing,
    ports::{Ports, stage},
};

pub struct Assembly<'a> {
    pub builder: &'a mut Builder,
    pub lanes: &'a mut Permuted,
    pub spec: &'a Spec,
    pub ports: &'a Ports,
    /// The orders of 2^this frames can be under way.
    pub frame_bits: u32,
}

impl Assembly<'_> {
    /// Returns the memory of run-time orders, if there is one.
    pub fn transform(mut self, cascade: &Cascade, plan: &Plan) -> Option<Bits> {
        let mut fetches = Vec::new();
        for ([block, _], designed) in cascade.blocks.iter().zip(&plan.analysis) {
            fetches.push(self.fetch(block));
            self.apply(block, Side::Analysis, designed);
        }
        let parts = self.lanes.fetch(Digit::Part);
        parts.inspect(|&swap| self.lanes.swap(self.builder, "vt_parts".into(), swap));
        let order_memory = self.eigenvalues(&cascade.eigenvalues, plan);
        parts.inspect(|&swap| self.lanes.swap(self.builder, "v_parts".into(), swap));
        for (([_, block], designed), swaps) in cascade.blocks.iter().zip(&plan.synthesis).zip(fetches).rev() {
            self.apply(block, Side::Synthesis, designed);
            for (name, swap) in swaps.into_iter().rev() {
                self.lanes.swap(self.builder, format!("v_{name}"), swap);
            }
        }
        order_memory
    }

    /// Brings a block its index bits, and returns the swaps that did it with their names.
    fn fetch(&mut self, block: &Block) -> Vec<(String, Swap)> {
        // The serial unit wants one bit across the lanes and one in adjacent beats, where bit 0 is from the start.
        let low = block.bits.start;
        let steps = match (block.is_serial, low) {
            (false, _) => block.bits.clone().map(Some).collect(),
            (true, 0) => vec![Some(1), None],
            (true, _) => vec![Some(low), None, Some(low + 1)],
        };
        let step = |bit: Option<u32>| {
            let (name, swap) = match bit {
                Some(bit) => (format!("swap{bit}"), self.lanes.fetch(Digit::Index(bit))?),
                None => (format!("pair{low}"), Swap::ADJACENT),
            };
            self.lanes.swap(self.builder, format!("vt_{name}"), swap);
            Some((name, swap))
        };
        steps.into_iter().filter_map(step).collect()
    }

    fn apply(&mut self, block: &Block, side: Side, designed: &Designed) {
        if block.is_serial {
            self.lanes.apply_serially(self.builder, side, designed);
        } else {
            self.lanes.apply(self.builder, block.bits.clone(), designed);
        }
    }

    fn eigenvalues(&mut self, eigenvalues: &Spectrum, plan: &Plan) -> Option<Bits> {
        let source = stage("eigen", "The eigenvalue exp(-j pi a k) for each lane, from the count of beats.");
        self.builder.enter(&source);
        let beat_bits = self.spec.beats().ilog2();
        let framing =
            Framing::numbered(self.builder, "beat", self.lanes.stream.beats(), beat_bits, self.frame_bits);
        // Each bit of k is the parity of its dimension's index bits up to one.
        let zero = self.builder.constant(0);
        let (mut parity, mut timed) = (zero, Vec::new());
        for (index, bit) in self.lanes.timed_bits(self.builder, framing.count, eigenvalues.bits()) {
            let is_first = eigenvalues.dimensions.iter().any(|dimension| dimension.bits.start == index);
            parity = self.builder.gate(
                &format!("parity{index}"),
                Gate::Xor,
                if is_first { zero } else { parity },
                bit,
            );
            timed.push(parity);
        }
        let (orders, memory) = self.orders(framing, beat_bits);

        let (parts, mut results) = (self.lanes.parts(), Vec::new());
        for lane in 0..self.spec.lanes {
            let qualifier = if self.spec.lanes > 1 { format!("lane{lane}") } else { String::new() };
            self.builder.enter(&source);
            self.builder.qualify(&qualifier);
            self.builder.heading(&format!("The eigenvalue of lane {lane}."));
            let lane_k = eigenvalues.position(self.lanes.lane_index(lane));
            let eigenvalue =
                plan.rotator.twiddles.build(self.builder, &Position { timed: &timed, lane: lane_k }, &orders);
            self.builder.enter(&stage("lambda", &eigenvalues.summary()));
            self.builder.qualify(&qualifier);
            let value: Vec<_> = parts.iter().map(|part| part[lane]).collect();
            results.push(plan.rotator.rotate(self.builder, &value, eigenvalue));
        }
        self.lanes.set_parts(
            (0..results[0].len()).map(|part| results.iter().map(|value| value[part]).collect()).collect(),
        );
        memory
    }

    /// The orders that came with the first beat of the frame that is `due`, and the memory that keeps them.
    fn orders(&mut self, due: Framing, beat_bits: u32) -> (Vec<Bits>, Option<Bits>) {
        let Some(width) = self.spec.order_bits.filter(|_| beat_bits > 0) else {
            return (self.ports.orders.clone(), None);
        };
        self.builder
            .enter(&stage("orders", "Keeps each frame's order until the frame reaches the eigenvalues."));
        let taken = Framing::numbered(self.builder, "taken", self.ports.beats(), beat_bits, self.frame_bits);
        let write = taken.first(self.builder, "first");
        let data = self.builder.concat("both_orders", self.ports.orders.iter().rev().copied().collect());
        let memory = Memory::new(write, taken.frame(), data, due.frame());
        let held = self.builder.cell("orders", Op::Memory(Box::new(memory)), data.width);
        (
            (0..data.width / width).map(|index| slice(held, index * width..(index + 1) * width)).collect(),
            Some(held),
        )
    }
}
