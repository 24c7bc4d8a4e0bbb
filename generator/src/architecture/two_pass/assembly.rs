//! Lays a planned cascade out as a netlist.

use hdl_gen_netlist::{Bits, Builder, Gate, Memory, Op};
use hdl_gen_spec::Spec;

use super::{
    layout::Layout,
    plan::{Cascade, Plan},
    twiddle::{Given, Position},
};
use crate::{
    algorithm::{Side, eigenvalues::Spectrum},
    control::slice,
    framing::Framing,
    ports::{Ports, stage},
};

pub struct Assembly<'a> {
    pub builder: &'a mut Builder,
    pub layout: &'a mut dyn Layout,
    pub spec: &'a Spec,
    pub ports: &'a Ports,
    /// The orders of 2^this frames can be under way.
    pub frame_bits: u32,
}

/// The memory of run-time orders.
pub struct OrderMemory {
    pub cell: Bits,
    /// The cycles by which the frames that read it are behind the input, without the pipeline's registers.
    pub lag: usize,
}

impl Assembly<'_> {
    pub fn transform(mut self, cascade: &Cascade, plan: &Plan) -> Option<OrderMemory> {
        let blocks = |side: Side| cascade.blocks.iter().map(move |pair| &pair[side as usize]);
        self.layout.analysis(self.builder, &Vec::from_iter(blocks(Side::Analysis).zip(&plan.analysis)));
        let lag = self.layout.stream().lag();
        let memory = self.eigenvalues(&cascade.eigenvalues, plan).map(|cell| OrderMemory { cell, lag });
        self.layout.synthesis(self.builder, &Vec::from_iter(blocks(Side::Synthesis).zip(&plan.synthesis)));
        memory
    }

    fn eigenvalues(&mut self, spectrum: &Spectrum, plan: &Plan) -> Option<Bits> {
        let summary = format!("The eigenvalue {} for each lane, from the count of beats.", spectrum.symbol());
        let source = stage("eigen", &summary);
        self.builder.enter(&source);
        let (beats, beat_bits) = (self.layout.stream().beats(), self.spec.beats().ilog2());
        let frame_bits = if self.spec.order_bits.is_some() { self.frame_bits } else { 0 };
        let framing = Framing::numbered(self.builder, "beat", beats, beat_bits, frame_bits);
        // Each bit of k is the parity of its dimension's index bits up to one.
        let mut timed = Vec::new();
        for dimension in &spectrum.dimensions {
            let mut parity = self.builder.flag(false);
            for index in dimension.bits.clone() {
                let Some(bit) = self.layout.timed_bit(self.builder, framing.count, index) else { break };
                parity = self.builder.gate(&format!("parity{index}"), Gate::Xor, parity, bit);
                timed.push(parity);
            }
        }
        let (orders, memory) = self.orders(framing, beat_bits);
        let given = Given { orders, table: self.ports.table };

        let (parts, mut results) = (std::mem::take(&mut self.layout.stream().rows), Vec::new());
        for lane in 0..self.spec.lanes {
            let qualifier = if self.spec.lanes > 1 { format!("lane{lane}") } else { String::new() };
            self.builder.enter(&source);
            self.builder.qualify(&qualifier);
            self.builder.heading(&format!("The eigenvalue of lane {lane}."));
            let position = Position { timed: &timed, lane: spectrum.position(self.layout.lane_index(lane)) };
            let eigenvalue = plan.rotator.twiddles.build(self.builder, &position, &given);
            self.builder.enter(&stage("lambda", &spectrum.summary()));
            self.builder.qualify(&qualifier);
            let value: Vec<_> = parts.iter().map(|part| part[lane]).collect();
            results.push(plan.rotator.rotate(self.builder, &value, eigenvalue));
        }
        self.layout.stream().rows =
            (0..results[0].len()).map(|part| results.iter().map(|value| value[part]).collect()).collect();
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
