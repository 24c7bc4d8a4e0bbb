//! The stages' modules, and the top that joins them.

use super::{
    body::Body,
    design::Design,
    rom,
    scope::Scope,
    syntax::{Declaration, comment, declare, instance, module, select},
};
use crate::{Net, Port, StageId, outline::Topic};

/// Said in each module that it applies to.
const COMPLEMENTS: &str =
    "A net with _n holds the complement of its value, so that an adder can subtract without inverters.";
const PARTED_SUMS: &str =
    "~(~(...)) costs nothing, and keeps Yosys from merging two adders into a larger one.";
const SHARED_SIGNS: &str = "Where both operands of a sum have the same sign bit, it is copied and not added: nextpnr-ice40 needs that.";

fn lane(port: &Port, index: usize) -> String {
    let low = index as u32 * port.lane_width;
    select(&port.name, port.width(), low..low + port.lane_width)
}

impl Design<'_> {
    /// What each module but the top does, and its text.
    pub fn parts(&self) -> impl Iterator<Item = (String, String)> {
        let tables = self.netlist.table_storage().into_iter().enumerate();
        let tables = tables.map(|(index, storage)| rom::table(self, index, storage));
        tables.chain((1..self.netlist.stages.len()).map(|stage| self.stage(StageId(stage as u32))))
    }

    fn clocking_of(&self, stage: StageId) -> Vec<Declaration> {
        let is_clocked = self.outline.contents[stage.index()]
            .cells
            .iter()
            .any(|&net| self.netlist.cell(net).op.is_clocked());
        let count = usize::from(is_clocked) + usize::from(self.outline.reads_enable(stage));
        self.clocking_ports().into_iter().take(count).collect()
    }

    fn stage(&self, stage: StageId) -> (String, String) {
        let (contents, about) = (&self.outline.contents[stage.index()], &self.netlist.stages[stage.index()]);
        let inside = self.outline.module(stage);
        let mut body = Body::new(Scope::new(self, stage, &inside.conditions), &contents.outputs, &inside);
        let statements: String =
            inside.paragraphs.iter().map(|paragraph| body.paragraph(paragraph)).collect();
        contents.outputs.iter().for_each(|&net| _ = body.scope.read_all(net));

        let port = |kind, net: Net| {
            let (cell, declaration) = (self.netlist.cell(net), body.scope.declaration(kind, net));
            let remark = match declaration.remark.as_str() {
                "" => String::new(),
                lsb => format!("cycle {}, {lsb}", cell.cycle),
            };
            Declaration { name: cell.name.clone(), remark, ..declaration }
        };
        let mut ports = self.clocking_of(stage);
        ports.extend(contents.inputs.iter().map(|&net| port("input  wire", net)));
        let kind = |net| if body.registers.contains(net) { "output reg " } else { "output wire" };
        ports.extend(contents.outputs.iter().map(|net| port(kind(net), *net)));

        let mut nets = contents.inputs.iter().chain(&contents.cells);
        let complements = nets.any(|&net| self.netlist.cell(net).name.ends_with("_n")).then_some(COMPLEMENTS);
        let idioms =
            [body.scope.shares_signs.then_some(SHARED_SIGNS), body.scope.parts_sums.then_some(PARTED_SUMS)];
        let legend = complements.into_iter().chain(idioms.into_iter().flatten());
        let summary = [&*about.summary].into_iter().chain(legend).collect::<Vec<_>>().join("\n");
        let (declarations, last) = body.finish(&contents.inputs);
        (summary, module(&self.module_name(&about.name), &ports, &(declarations + &statements + &last)))
    }

    /// The module `name`, which instantiates the stages. Of the netlist's ports, some may be `wires` to
    /// `instances` of other modules.
    pub fn top(&self, name: &str, ports: &[Declaration], wires: &[Declaration], instances: &str) -> String {
        let netlist = self.netlist;
        let (inside, port_conditions) = (self.outline.module(StageId::TOP), self.outline.port_conditions());
        let mut scope = Scope::new(self, StageId::TOP, &inside.conditions);
        port_conditions.iter().for_each(|(&net, &port)| scope.alias(net, port.into()));
        let mut body = Body::new(scope, &Vec::from_iter(port_conditions.keys().copied()), &inside);
        let paragraphs = &inside.paragraphs;

        let mut declarations = declare("", wires) + &declare("", &self.input_lanes(&body.scope));
        let mut statements = instances.to_owned();
        for paragraph in paragraphs.iter().filter(|paragraph| !matches!(paragraph.topic, Topic::Waiting(_))) {
            statements += &body.paragraph(paragraph);
        }
        for (index, stage) in netlist.stages.iter().enumerate().skip(1) {
            let id = StageId(index as u32);
            let outputs =
                self.outline.contents[index].outputs.iter().map(|&net| body.scope.declaration("wire", net));
            declarations += &declare(&format!("From u_{}", stage.name), &outputs.collect::<Vec<_>>());
            statements += &self.instance(id, &mut body.scope);
            let waiting = paragraphs.iter().find(|paragraph| paragraph.topic == Topic::Waiting(id));
            statements.extend(waiting.map(|paragraph| body.paragraph(paragraph)));
        }
        statements += "\n";
        let is_assigned = |port: &Port| port_conditions.get(&port.lanes[0].net) == Some(&&*port.name);
        for port in netlist.outputs.iter().filter(|port| !is_assigned(port)) {
            for (index, &bits) in port.lanes.iter().enumerate() {
                let value = body.scope.sized(bits, port.lane_width, false);
                statements += &format!("  assign {} = {value};\n", lane(port, index));
            }
        }
        let (own, last) = body.finish(&self.outline.contents[0].inputs);
        module(name, ports, &(declarations + &own + &statements + &last))
    }

    /// A wire for each lane of the ports that have several.
    fn input_lanes(&self, scope: &Scope) -> Vec<Declaration> {
        let mut wires = Vec::new();
        for port in &self.netlist.inputs {
            for (index, bits) in
                port.lanes.iter().enumerate().filter(|(_, bits)| !scope.is_whole_port(bits.net))
            {
                let mut wire = scope.declaration("wire", bits.net);
                wire.name += &format!(" = {}", lane(port, index));
                wires.push(wire);
            }
        }
        wires
    }

    fn instance(&self, stage: StageId, scope: &mut Scope) -> String {
        let (contents, about) = (&self.outline.contents[stage.index()], &self.netlist.stages[stage.index()]);
        let clocking = self.clocking_of(stage);
        let mut connections: Vec<_> =
            clocking.into_iter().map(|port| (port.name.clone(), port.name)).collect();
        let name = |net: Net| self.netlist.cell(net).name.clone();
        connections.extend(contents.inputs.iter().map(|&net| (name(net), scope.read_all(net))));
        connections.extend(contents.outputs.iter().map(|&net| (name(net), name(net))));
        let text = instance(&self.module_name(&about.name), &format!("u_{}", about.name), &connections);
        format!("\n{}{text}", comment("  ", &about.summary))
    }
}
