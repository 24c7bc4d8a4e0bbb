//! The datasheet, read back from a core's folder.

use std::{collections::HashMap, env, fs, path::Path};

use hdl_gen::{
    Algorithm, Architecture, Complex, Core, Eigenvalues, Options, Order, OrderTable, Output, Sample,
    exact_transform,
};
use hdl_gen_testbench::tool::IVERILOG;

use crate::{core, flexible, loading, tables::FILTER};

fn page(core: &Core) -> String {
    let folder = tempfile::tempdir().unwrap();
    core.save(folder.path()).unwrap();
    fs::read_to_string(folder.path().join("datasheet.html")).unwrap()
}

/// What lies between each `open` and the next `close`.
fn between<'a>(text: &'a str, open: &'a str, close: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(open).skip(1).map(move |rest| rest.split_once(close).unwrap().0)
}

fn section<'a>(page: &'a str, id: &str) -> &'a str {
    page.split_once(&format!("<section id=\"{id}\">")).unwrap().1.split_once("</section>").unwrap().0
}

fn graph(page: &str) -> String {
    format!("<svg{}</svg>\n", between(section(page, "dataflow"), "<svg", "</svg>").next().unwrap())
}

fn kinds() -> [Core; 11] {
    [
        core(2, |options| options.order = "1".parse().unwrap()),
        core(8, |options| options.axis = true),
        core(32, |options| options.algorithm = Some(Algorithm::Fast)),
        core(256, |options| (options.lanes, options.max_error) = (Some(1), 40.0)),
        core(16, |options| {
            flexible(options);
            options.axis = true;
        }),
        core(8, |options| (options.architecture, options.lanes) = (Architecture::OnePass, Some(2))),
        core(4, |options| (options.rows, options.output, options.shift) = (2, Output::Real, Some(-3))),
        busy(),
        filter(),
        core(4, |options| {
            loading(options);
            (options.lanes, options.axis, options.eigen_bits) = (Some(1), true, Some(20));
        }),
        scrambler(),
    ]
}

fn filter() -> Core {
    let mut options = Options::new(4, 10);
    options.eigenvalues = Some(Eigenvalues::Values(FILTER.into()));
    Core::generate(&options).unwrap()
}

/// Too many orders to list.
fn scrambler() -> Core {
    let mut options = Options::new(16, 4);
    let orders = (0..18).map(|k| format!("{k}/7").parse().unwrap());
    (options.rows, options.lanes, options.order_table) =
        (2, Some(1), Some(OrderTable::Orders(orders.collect())));
    Core::generate(&options).unwrap()
}

#[test]
fn a_page_lists_or_plots_a_table_or_tells_how_to_load_one() {
    let (listed, plotted) = (page(&filter()), page(&scrambler()));
    let cells = Vec::from_iter(between(section(&listed, "eigenvalues"), "<td class=\"number\">", "<"));
    assert_eq!(cells[5..10], ["1", "1", "0.600000", "−0.800000", "1.000000"]);
    assert!(!listed.contains("unitary") && plotted.contains("unitary"));
    let marks =
        between(section(&plotted, "eigenvalues"), "<path d=\"", "\"").map(|path| path.matches('V').count());
    assert_eq!(Vec::from_iter(marks.filter(|&count| count > 0)), [16, 16, 2, 2]);

    let loaded = page(&core(4, |options| {
        loading(options);
        options.eigen_bits = Some(20);
    }));
    assert!(section(&loaded, "eigenvalues").contains("20'sd157286;\neigen_im    &lt;= -20'sd209715;"));
    assert!(section(&loaded, "instantiation").contains(".eigen_index"));
    assert!(!page(&core(4, |_| {})).contains("id=\"eigenvalues\""));
}

/// A core with every port but `in_im` and `out_im`.
fn busy() -> Core {
    core(4, |options| {
        (options.architecture, options.rows, options.order) = (Architecture::Compact, 2, Order::Runtime);
        (options.output, options.shift, options.out_bits, options.axis) =
            (Output::Real, Some(1), Some(8), true);
    })
}

#[test]
fn a_page_tells_of_the_handshake_the_rows_and_the_output_word() {
    let (core, plain) = (busy(), page(&core(4, |_| {})));
    let page = page(&core);
    let interval = format!("interval: {} cycles", core.interval());
    for (id, words) in [
        ("ports", "m_axis_tuser"),
        ("numbers", "divided by 2<sup>1</sup>"),
        ("numbers", "saturates"),
        ("numbers", "real part"),
        ("numbers", "number 4r + c"),
        ("numbers", "s_axis_tuser[47:24]"),
        ("timing", ">in_ready</text>"),
        ("timing", ">in_column_order</text>"),
        ("timing", &interval),
        ("dataflow", ">arithmetic</text>"),
        ("instantiation", ".out_overflow"),
    ] {
        assert!(section(&page, id).contains(words) && !section(&plain, id).contains(words), "{id}: {words}");
    }
    assert!(!page.contains("out_im"));
}

/// A core with every top.
fn for_a_processor() -> Core {
    core(4, |options| {
        (options.order, options.order_bits, options.lanes) = (Order::Runtime, Some(5), Some(1));
        (options.soc, options.id_bits) = (true, Some(3));
    })
}

#[test]
fn a_page_draws_the_streams_and_lists_the_registers() {
    let (core, by_length) = (for_a_processor(), page(&core(4, |options| options.axis = true)));
    let page = page(&core);
    let latency = format!("latency: {} cycles", core.latency() + 1);
    for (id, words) in [
        ("timing", ">short_frame</text>"),
        ("timing", ">m_axis_tid</text>"),
        ("timing", &latency),
        ("ports", "s_axi_wstrb"),
        ("numbers", "_t</code> on the way in"),
    ] {
        assert!(
            section(&page, id).contains(words) && !section(&by_length, id).contains(words),
            "{id}: {words}"
        );
    }
    assert!(section(&by_length, "timing").contains(">tlast_error</text>"));
    let registers = section(&page, "registers");
    for row in [
        "<code>0x0C</code></td><td><code>ORDER</code></td><td>4:0</td><td>read, write</td>",
        "<code>ID</code></td><td>31:0</td><td>read</td><td><code>0x44465248</code>",
        "<td>2</td><td><code>FILLED</code>",
    ] {
        assert!(registers.contains(row), "no {row} in {registers}");
    }
    assert!(!registers.contains("COLUMN_ORDER"));
}

#[test]
fn a_page_is_whole_and_needs_no_other_file() {
    for core in kinds() {
        let page = page(&core);
        for outside in ["src=", "<script", "<link", "url(", "@import", "NaN", "inf", "<td></td>"] {
            assert!(!page.contains(outside), "{core:?} has {outside}");
        }
        let links: Vec<_> =
            between(&page, "href=\"", "\"").map(|link| link.strip_prefix('#').unwrap()).collect();
        let has_table = core.eigenvalues().is_some() || core.eigen_bits().is_some();
        // The first sentence leads to a table too.
        let (to_table, others) = links.split_at(if has_table { 2 } else { 0 });
        assert!(to_table.iter().all(|&link| link == "eigenvalues"), "{links:?}");
        assert_eq!(others, ["ports", "numbers", "timing", "dataflow", "budget", "observed", "instantiation"]);
        for drawn in ["timing", "dataflow", "observed"] {
            assert!(section(&page, drawn).contains("<svg"), "{core:?} does not draw its {drawn}");
        }
        assert!(section(&page, "timing").contains(&format!("latency: {} cycle", core.latency())));
    }
}

#[test]
fn an_exact_core_shows_no_error() {
    let page = page(&core(4, |options| (options.order, options.lanes) = ("0".parse().unwrap(), Some(2))));
    assert!(section(&page, "budget").contains("the output is exact"));
    let figures: Vec<_> = between(section(&page, "observed"), "<dd>", "</dd>").collect();
    assert_eq!(figures, ["0.000 LSB", "0.000 LSB", "0.000 LSB", "no error"]);
}

#[test]
fn the_instantiations_compile_without_a_warning() {
    let tops = |core: &Core| 1 + usize::from(core.name().ends_with("axi"));
    for (tops, core) in kinds().map(|core| (tops(&core), core)).into_iter().chain([(3, for_a_processor())]) {
        let page = page(&core);
        let mut verilog: String = core.verilog().into_iter().map(|(_, text)| text).collect();
        let tables = section(&page, "ports").split("<h3>").skip(1);
        let instances: Vec<_> = between(&page, "<pre class=\"verilog\">", "</pre>").collect();
        assert_eq!(instances.len(), tops);
        for (index, (table, instance)) in tables.zip(instances).enumerate() {
            verilog += &format!("`default_nettype none\nmodule user{index};\n");
            for row in between(table, "<tr><td><code>", "</tr>").filter(|row| row.contains("<td>in</td>")) {
                let bits = between(row, "\"number\">", "<").next().unwrap();
                verilog += &format!("reg [{bits}-1:0] {};\n", row.split_once('<').unwrap().0);
            }
            verilog += &format!("{instance}\nendmodule\n");
        }
        let scratch = tempfile::tempdir().unwrap();
        fs::write(scratch.path().join("all.v"), verilog).unwrap();
        let log = IVERILOG.find().unwrap().run(scratch.path(), ["-g2005", "-Wportbind", "all.v"], "log");
        assert_eq!(log.unwrap(), "", "{core:?}");
    }
}

type Point = (i64, i64);

/// The drawn wires from left to right, each with the weight that its style and its label give it.
fn wires(graph: &str) -> Vec<(Point, Point, Complex<f64>)> {
    let number = |text: &str, key: &str| between(text, key, "\"").next().unwrap().parse::<i64>().unwrap();
    let label = |text: &str| {
        let value = text.split_once('>')?.1.replace('−', "-").parse::<Complex<f64>>().ok()?;
        Some(((number(text, "x=\""), number(text, "y=\"") - 4), value))
    };
    let labels: HashMap<_, _> = between(graph, "<text ", "<").filter_map(label).collect();
    let point =
        |text: &str| text.split_once(' ').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap())).unwrap();
    let mut wires = Vec::new();
    for path in between(graph, "<path d=\"", ">") {
        let sign = if path.contains("stroke-dasharray") { -1.0 } else { 1.0 };
        let size = if path.contains("stroke-width") { 2.0 } else { 1.0 };
        for (from, to) in path.split(['M', '"']).filter_map(|stroke| stroke.split_once('L')) {
            let (from, to): (Point, Point) = (point(from), point(to));
            let label = labels.get(&(from.0.midpoint(to.0), from.1.midpoint(to.1)));
            wires.push((from, to, label.unwrap_or(&Complex::ONE) * sign * size));
        }
    }
    wires.sort_by_key(|&(from, ..)| from);
    wires
}

#[test]
fn following_the_drawn_wires_computes_the_transform() {
    let paper = [2, 4, 8, 16].map(|n| (n, None, "0.37"));
    let fast = [(2, 2), (4, 4), (8, 2), (8, 4), (8, 8), (16, 8), (16, 16)]
        .map(|(n, radix)| (n, Some(radix), "0.37"));
    let closed_forms = [(4, None, "0"), (8, Some(8), "1"), (8, Some(8), "0.5"), (16, Some(16), "1.5")];
    for (n, radix, order) in paper.into_iter().chain(fast).chain(closed_forms) {
        let core = core(n, |options| {
            options.order = order.parse().unwrap();
            (options.algorithm, options.radix) = (radix.map(|_| Algorithm::Fast), radix);
        });
        let (frame, drawn) = follow(&graph(&page(&core)), n, n);
        for (drawn, exact) in drawn.iter().zip(exact_transform(&frame, order.parse().unwrap()).unwrap()) {
            // The labels have four decimals.
            assert!((drawn - exact).norm() < 0.03, "{core:?}: {drawn} for {exact}");
        }
    }
}

#[test]
fn the_wires_of_a_one_pass_core_give_the_real_and_the_imaginary_parts() {
    for (n, lanes) in [(2, 1), (8, 1), (8, 2), (16, 1)] {
        let core =
            core(n, |options| (options.architecture, options.lanes) = (Architecture::OnePass, Some(lanes)));
        let page = page(&core);
        let (frame, drawn) =
            follow(between(section(&page, "dataflow"), "<svg", "</svg>").last().unwrap(), n, 2 * n);
        for (index, exact) in exact_transform(&frame, "0.37".parse().unwrap()).unwrap().iter().enumerate() {
            let drawn = Complex::new(drawn[index].re, drawn[n + index].re);
            assert!((drawn - exact).norm() < 0.03, "{core:?}: {drawn} for {exact}");
        }
    }
}

/// A frame of `n` samples, and what the last `outputs` nodes of the graph make of it.
fn follow(graph: &str, n: usize, outputs: usize) -> (Vec<Sample>, Vec<Complex<f64>>) {
    let wires = wires(graph);
    let frame: Vec<_> = (1..=n as i64).map(|i| Sample::from(i * i % 11 - 5)).collect();
    let mut inputs: Vec<_> = wires.iter().map(|&(from, ..)| from).collect();
    inputs.dedup();
    let mut values: HashMap<_, _> =
        inputs.into_iter().zip(frame.iter().map(|x| Complex::from(x.re as f64))).collect();
    for &(from, to, weight) in &wires {
        let term = values[&from] * weight;
        *values.entry(to).or_default() += term;
    }
    let mut nodes: Vec<_> = values.into_iter().collect();
    nodes.sort_by_key(|&(point, _)| point);
    (frame, nodes[nodes.len() - outputs..].iter().map(|&(_, value)| value).collect())
}

#[test]
fn the_graph_in_the_readme_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/dataflow-8.svg");
    let current = graph(&page(&Core::generate(&Options::new(8, 16)).unwrap()));
    if env::var_os("HDL_GEN_REFRESH").is_some() {
        fs::write(&path, &current).unwrap();
    }
    let kept = fs::read_to_string(path).unwrap();
    assert!(kept == current, "docs/dataflow-8.svg is stale; run `HDL_GEN_REFRESH=1 scripts/test the_graph`");
}
