//! Reading a table's file, and keeping its copy.

use std::fs;

use super::{ORDERS, with_tables};
use crate::{run::python, support::Scratch};

/// The folder's copy of the table in this file.
#[track_caller]
fn copy_of(scratch: &Scratch, flag: &str, file: &str) -> String {
    scratch.run(&format!("--n 4 --bits 8 --{flag} {file} --out core")).succeeds();
    scratch.read(&format!("core/{flag}.csv"))
}

#[test]
fn orders_are_read_exactly_however_they_are_spelt() {
    let scratch = Scratch::new();
    for text in [
        "0.37 1/3 -1/8 181e-2",
        "\u{feff}Key 7\r\n\r\nk;order\r\n0;0,37\r\n1;1/3\r\n2;\u{2212}0,125\r\n3;1,81\r\n",
        "a,k,remark\n0.37,0,first\n1/3,1,\n-0.125,2,so\n1.81,3,last\n",
        "# seed 1\n\"0.370\"\n2 / 6\n-.125 # third\n+1.81\n\n",
    ] {
        scratch.write("table.txt", text);
        assert_eq!(copy_of(&scratch, "order-table", "table.txt"), ORDERS, "{text}");
    }
    let long = "order\n0.123456789012345678901234567891\n12345678901234567890123\n0\n";
    scratch.write("table.txt", format!("{long}1.2246467991473532e-16\n"));
    assert_eq!(
        copy_of(&scratch, "order-table", "table.txt"),
        format!("{long}0.000000000000000122464679914735\n")
    );
}

#[test]
fn eigenvalues_are_real_or_complex_in_text_or_npy_and_are_not_scaled() {
    let scratch = Scratch::new();
    let save = "import numpy as np
g = np.array([1, -0.5j, 0.25 + 0.125j, 0]); np.save('g.npy', g); np.savetxt('g.txt', g)
np.save('pairs.npy', np.stack([g.real, g.imag], 1)); np.save('real.npy', np.array([1, 0, -1, 1], np.int8))
np.save('orders.npy', [0.37, 0.1, -2, 1e-3])";
    python(&scratch, save);
    for file in ["g.npy", "g.txt", "pairs.npy"] {
        assert_eq!(copy_of(&scratch, "eigenvalues", file), "re,im\n1.0,0.0\n0.0,-0.5\n0.25,0.125\n0.0,0.0\n");
    }
    scratch.write("real.csv", "gain\n1,0000005\n0\n-1\n2/2\n");
    for file in ["real.npy", "real.csv"] {
        assert_eq!(copy_of(&scratch, "eigenvalues", file), "re,im\n1.0,0.0\n0.0,0.0\n-1.0,0.0\n1.0,0.0\n");
    }
    assert_eq!(copy_of(&scratch, "order-table", "orders.npy"), "order\n0.37\n0.1\n-2\n0.001\n");
}

#[test]
fn a_bad_table_is_refused_with_its_file_and_row() {
    let scratch = with_tables();
    for (flag, text, words) in [
        ("eigenvalues", "g\n1\n1\n1\n", ["row 4", "ends after 3 entries", "give 4"]),
        ("order-table", "1\n1\n1\n1\n\n7\n8\n", ["row 6", "to 6 entries", "give 4"]),
        ("eigenvalues", "re,im\n1,0\n0.8,0.8\n0,0\n0,0\n", ["row 3", "1.1313708", "divide"]),
        ("eigenvalues", "1\n1\n1\n-1.000002\n", ["row 4", "1.000002", "over 1"]),
        ("eigenvalues", "1\n1e999\n1\n1\n", ["row 2", "no finite number", "at most 1"]),
        ("eigenvalues", "size,phase\n1,0.1\n0.5,0.3\n0.7,0\n0,0\n", ["row 2", "\"phase\"", "heading re,im"]),
        ("eigenvalues", "0,1\n1,0\n0,1\n0,1\n", ["row 1", "one number or two", "heading re,im"]),
        ("order-table", "1\nnan\n1\n1\n", ["row 2", "missing", "heading order"]),
        ("order-table", "1\n1\n1/0\n1\n", ["row 3", "no finite number", "replace"]),
        ("order-table", "1\n1\n1\n1+2j\n", ["row 4", "imaginary", "--eigenvalues"]),
        ("order-table", "1\n1e40\n1\n1\n", ["row 2", "30 digits", "round it"]),
        ("order-table", "k,a\n0,0.1\n2,0.5\n1,0.2\n3,0\n", ["row 2", "2 columns", "heading order"]),
        ("order-table", "k,a\n0,\n1,\n2,\n3,\n", ["row 2", "missing", "fill it in"]),
        ("order-table", "0x1\n0x0\n0x1\n0x0\n", ["integer words", "scale", "heading order"]),
    ] {
        scratch.write("bad.csv", text);
        let ran =
            scratch.run(&format!("--n 4 --bits 4 --{flag} bad.csv")).fails(2, &words).says(&["bad.csv: "]);
        assert!(!ran.stderr.contains("--column") && !ran.stderr.contains("--skip-rows"), "{}", ran.stderr);
    }
    for (flags, cause) in [
        ("--n 4 --order-table none.csv", "cannot read the table none.csv"),
        ("--n 4 --rows 2 --order-table orders.csv", "4 along the rows, and then 2 down"),
        ("--n 3 --order-table orders.csv", "no power of two"),
        ("--n 4 --order-table orders.csv --order 0.5", "leave out --order,"),
        ("--n 4 --eigenvalues runtime --order 0.5", "leave out --order,"),
        ("--n 4 --order-table orders.csv --eigenvalues filter.csv", "leave out one"),
    ] {
        for command in ["generate", "explore"] {
            scratch.run(&format!("{command} --bits 4 {flags}")).fails(2, &[cause]);
        }
    }
    assert!(!scratch.path("out").exists());
}

#[test]
fn the_command_in_a_folder_writes_the_same_core_and_two_tables_give_two_names() {
    let scratch = with_tables();
    scratch.write("other.csv", ORDERS.replace("1.81", "1.82"));
    for table in ["--order-table orders.csv", "--order-table other.csv", "--eigenvalues filter.csv"] {
        let core = scratch.run(&format!("--n 4 --bits 4 {table} --json")).succeeds().json();
        let [folder, command] = ["folder", "command"].map(|key| core[key].as_str().unwrap());
        let before = scratch.files(folder);
        scratch.shell(&format!("cd {folder}; {command} --out .")).succeeds();
        assert!(scratch.files(folder) == before, "{table}");
    }
    assert_eq!(fs::read_dir(scratch.path("out")).unwrap().count(), 3);
}

#[test]
fn a_table_in_the_cores_folder_is_never_lost() {
    let scratch = Scratch::new();
    let generate = || scratch.run("--n 4 --bits 4 --order-table order-table.csv --out .");
    let remarked = format!("# mine\n{ORDERS}");
    scratch.write("order-table.csv", &remarked);
    generate().fails(2, &["order-table.csv was not written by hdl-gen"]);
    assert_eq!(scratch.read("order-table.csv"), remarked);

    // The file is just like its copy at first, and then the copy is edited.
    for (text, backup) in [(ORDERS, "order-table.csv.bak"), (&remarked, "order-table.csv.bak2")] {
        scratch.write("order-table.csv", text);
        generate().succeeds().says(&[backup]);
    }
    scratch.run("--n 4 --bits 4 --out .").succeeds();
    assert_eq!(
        ["bak", "bak2"].map(|end| scratch.read(&format!("order-table.csv.{end}"))),
        [ORDERS, &remarked]
    );
}

#[test]
fn a_folder_whose_copy_is_edited_or_missing_is_refused() {
    let scratch = with_tables();
    let copy = copy_of(&scratch, "order-table", "orders.csv");
    scratch.write("core/order-table.csv", copy.replace('\n', "\r\n"));
    scratch.run("run core in.csv").succeeds();
    scratch.write("core/order-table.csv", copy.replace("0.37", "0.38"));
    scratch.run("run core in.csv").fails(2, &["order-table.csv", "edited", "generate the core again"]);
    fs::remove_file(scratch.path("core/order-table.csv")).unwrap();
    scratch.run("run core in.csv").fails(2, &["order-table.csv", "missing"]);
}
