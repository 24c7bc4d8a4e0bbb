"""Tests of the installed package. scripts/test-python runs them."""

import copy
import doctest
import json
import multiprocessing
import os
import pickle
import re
import subprocess
import sys
import tempfile
import threading
import unittest
from fractions import Fraction
from pathlib import Path

import hdl_gen
import numpy as np
from hdl_gen import Core, exact_transform, exact_transform_with
from numpy.testing import assert_allclose, assert_array_equal

ROOT = Path(__file__).resolve().parents[2]
SMALL = Core.generate(n=4, bits=8, order="0.37")
WORDS = np.random.default_rng(1).integers(-128, 128, (3, 2, 4))


def command(words, **options):
    return subprocess.run(["hdl-gen", *words.split()], capture_output=True, text=True, check=False, **options)


def worst(actual, exact):
    return max(abs((actual - exact).real).max(), abs((actual - exact).imag).max())


class Package(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="hdl gen ")
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, ROOT)
        os.chdir(folder.name)

    def refuses(self, kind, words, function, *arguments, **keywords):
        with self.assertRaisesRegex(kind, re.escape(words)):
            function(*arguments, **keywords)

    def test_keywords_build_what_the_flags_build(self):
        flags = "--n 8 --bits 10 --lanes 2 --order -1/3 --out-bits 9 --max-error 0.75 --axis --out shell"
        self.assertEqual(command(flags).returncode, 0)
        options = {"lanes": np.int64(2), "out_bits": 9, "max_error": 0.75, "axis": True, "c_model": False}
        core = Core.generate(n=8, bits=10, order=Fraction(-1, 3), radix=None, **options)
        core.save(Path("python"))
        description = Path("shell/core.json").read_text()
        self.assertEqual(Path("python/core.json").read_text(), description)
        for key, value in vars(Core.load("shell")).items():
            if key not in ("_core", "saturates", "estimate"):
                self.assertEqual(json.loads(description)[key], value, key)
        self.assertEqual(core.verilog(), {path: Path("shell", path).read_text() for path in core.verilog()})

    def test_a_core_for_a_chip_has_the_estimate_of_its_folder(self):
        core = Core.generate(n=4, bits=8, order=0.37, device="gowin-gw1n9", freq=27.5)
        core.save("core")
        figures = json.loads(Path("core/core.json").read_text())["estimate"]
        self.assertAlmostEqual(core.estimate.mhz, figures.pop("mhz"))
        self.assertEqual(vars(core.estimate), {**figures, "mhz": core.estimate.mhz, "fits": True})
        self.assertEqual(pickle.loads(pickle.dumps(core)).estimate, core.estimate)
        inverse = Core.generate(inverse_of=core)
        self.assertEqual((inverse.device, inverse.freq), ("gowin-gw1n9", 27.5))
        self.assertEqual((SMALL.device, SMALL.freq, SMALL.estimate), (None, 100, None))
        self.assertFalse(Core.generate(n=8, bits=16, device="ice40-hx1k", freq=12).estimate.fits)
        self.refuses(ValueError, "ecp5-85k", Core.generate, n=4, bits=8, device="ecp5")
        self.refuses(ValueError, "cannot reach", Core.generate, n=4, bits=8, device="ice40-up5k", freq=900)

    def test_transform_gives_the_words_that_run_gives(self):
        SMALL.save("core")
        np.save("in.npy", WORDS)
        self.assertEqual(command("run core in.npy -o out.npy").returncode, 0)
        expected = np.load("out.npy").reshape(WORDS.shape)
        for dtype in ["i1", "i2", ">i2", "i4", "i8", "f2", "f4", "f8", "g", "c8", "c16", "G", object]:
            assert_array_equal(SMALL.transform(WORDS.astype(dtype)), expected, strict=True)
        for x in [WORDS.tolist(), np.asfortranarray(WORDS), WORDS.repeat(2, axis=-1)[..., ::2]]:
            assert_array_equal(SMALL.transform(x), expected)
        assert_array_equal(SMALL.transform(abs(WORDS // 2).astype("u8")), SMALL.transform(abs(WORDS // 2)))
        assert_array_equal(SMALL.transform_parts(WORDS), [expected.real, expected.imag])
        self.assertEqual(SMALL.transform(np.zeros((0, 4))).shape, (0, 4))

    def test_exact_transform_agrees_with_the_reference_vectors(self):
        for vector in json.loads((ROOT / "sim/tests/data/vectors.json").read_text()):
            x, y = (
                np.add(vector[f"{side}_re"], np.multiply(vector[f"{side}_im"], 1j)) for side in ("in", "out")
            )
            assert_allclose(exact_transform(x, vector["order"]), y, atol=1e-5)
        assert_allclose(exact_transform(exact_transform(WORDS, 0.37), -0.37), WORDS, atol=1e-9)
        down = exact_transform(exact_transform(WORDS, "1/3").swapaxes(1, 2), 1e-5).swapaxes(1, 2)
        assert_allclose(exact_transform(WORDS, "1/3", "0.00001"), down, atol=1e-9)

    def test_rows_take_two_orders_at_run_time(self):
        core = Core.generate(n=4, rows=2, bits=8, lanes=1, order="runtime", input="complex", shift=-2)
        x = WORDS + 1j * WORDS[::-1]
        self.assertLess(worst(core.transform(x, 0.375, -0.75), 4 * exact_transform(x, 0.375, -0.75)), 1)
        self.assertLess(worst(core.transform(x, 0.375), 4 * exact_transform(x, 0.375, 0.375)), 1)
        self.refuses(ValueError, 'like order="0.37"', core.transform, x)
        self.refuses(ValueError, "(2, 4)", core.transform, x[0, 0], 1)

    def test_an_inverse_gives_back_the_words(self):
        forward = Core.generate(n=4, bits=8, order=0.37, shift=-3)
        forward.save("forward")
        for first in (forward, "forward"):
            inverse = Core.generate(inverse_of=first, lanes=1)
            assert_array_equal(inverse.transform(forward.transform(WORDS)), WORDS, strict=True)

    def test_words_beyond_a_float_stay_whole(self):
        inverse = Core.generate(n=2, bits=58, input="complex", order=0, shift=10, out_bits=48)
        x = np.array([2**55 + 513, -(2**55) - 513])
        assert_array_equal(inverse.transform_parts(x, -x)[1], [-(2**45) - 1, 2**45 + 1])

    def test_a_bad_value_is_never_wrapped_or_rounded(self):
        for value in [
            128,
            -129,
            2**32,
            2**63,
            2**64 - 1,
            10**30,
            1e300,
            np.inf,
            0.5,
            np.nan,
            Fraction(1, 2),
            1j,
        ]:
            with self.subTest(value):
                self.refuses(ValueError, "sample", SMALL.transform, [0, value, 0, 0])
                self.refuses((ValueError, TypeError), "", SMALL.transform_parts, [0, value, 0, 0])
        self.refuses(ValueError, "sample 0, 128, does not fit 8 bits", SMALL.transform, np.full(4, 128, "u1"))
        self.refuses(ValueError, "does not fit", SMALL.transform, np.full(4, 2**64 - 1, "u8"))
        self.refuses(ValueError, "no whole number", SMALL.transform, np.full(4, 1.5, "f4"))
        self.refuses(ValueError, "masked", SMALL.transform, np.ma.masked_equal([1, 2, 3, 4], 2))
        self.refuses(TypeError, "give numbers", SMALL.transform, list("1234"))

    def test_errors_are_ordinary_exceptions_with_a_cure(self):
        self.refuses(ValueError, "power of two", Core.generate, n=6, bits=8)
        self.refuses(ValueError, "a whole number from 4 to 32", Core.generate, n=4, bits="many")
        self.refuses(TypeError, "--bits", Core.generate, n=4)
        self.refuses(TypeError, "the options are n, bits", Core.generate, n=4, bits=8, lane=None)
        self.refuses(TypeError, "True or False", Core.generate, n=4, bits=8, axis="no")
        self.refuses(FileNotFoundError, "nowhere", Core.load, "nowhere")
        Path("file").touch()
        self.refuses(OSError, "file", SMALL.save, "file")
        self.refuses(ValueError, "(4,)", SMALL.transform, np.zeros(8))
        self.refuses(ValueError, "(4,)", SMALL.transform, 5)
        self.refuses(ValueError, "fixed order 0.37", SMALL.transform, WORDS, 0.5)
        self.refuses(ValueError, "no rows", SMALL.transform, WORDS, column_order=1)
        self.refuses(ValueError, "power of two", exact_transform, np.zeros(6), 1)
        self.refuses(ValueError, "power of two", exact_transform, np.zeros((3, 4)), 1, 1)
        self.refuses(ValueError, "half", exact_transform, WORDS, "half")

    def test_other_threads_run_during_a_transform(self):
        # With so long a switch interval, only a released lock lets this thread go on before the other ends.
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        x, results = np.zeros((500_000, 4), np.int64), []
        SMALL.transform(WORDS)
        sys.setswitchinterval(100)
        thread = threading.Thread(target=lambda: results.append(SMALL.transform(x)))
        thread.start()
        self.assertEqual(results, [])
        thread.join()
        self.assertEqual(results[0].shape, x.shape)

    def test_a_core_can_be_copied_and_pickled(self):
        first = Core.generate(n=4, bits=8, order="runtime", lanes=1, axis=True, c_model=True)
        for core in first, Core.generate(inverse_of=first):
            core.save("original")
            protocols = range(pickle.HIGHEST_PROTOCOL + 1)
            pickled = [pickle.loads(pickle.dumps(core, protocol)) for protocol in protocols]
            for twin in copy.copy(core), copy.deepcopy(core), *pickled:
                self.assertEqual((repr(twin), twin.verilog()), (repr(core), core.verilog()))
                assert_array_equal(twin.transform(WORDS, "0.37"), core.transform(WORDS, "0.37"))
            pickled[0].save("twin")
            self.assertEqual(Path("twin/core.json").read_text(), Path("original/core.json").read_text())
        self.refuses(ValueError, "edited", pickle.loads, pickle.dumps(SMALL).replace(b"= add ", b"= sub "))

    def test_a_table_is_an_array_or_a_file(self) -> None:
        Path("key.txt").write_text("0.37 1/3 -1 0")
        tables = Path("key.txt"), "key.txt", [0.37, Fraction(1, 3), -1, 1e-40], ["0.37", "1/3", "-1", "0"]
        cores = [Core.generate(n=4, bits=8, shift=-4, order_table=table) for table in tables]
        self.assertEqual(len({core.name for core in cores}), 1)
        core = pickle.loads(pickle.dumps(cores[0]))
        self.assertEqual((core.order, core.eigen_bits, SMALL.table()), (None, None, None))
        assert_allclose(core.table(), np.exp(-1j * np.pi * np.arange(4) * [0.37, 1 / 3, -1, 0]), atol=1e-15)
        exact = exact_transform_with(WORDS, order_table="key.txt")
        self.assertLessEqual(worst(core.transform(WORDS), 16 * exact), core.error_bound)
        back = Core.generate(inverse_of=core, max_error=0.7)
        assert_array_equal(back.transform(core.transform(WORDS)), WORDS)
        self.assertEqual(Core.generate(inverse_of=core, order=0.5).order, "0.5")
        assert_array_equal(Core.generate(n=4, bits=8, eigenvalues=[1, 0.5j, 0, 0]).table(), [1, 0.5j, 0, 0])
        self.refuses(ValueError, "fixed table", core.transform, WORDS, 0.37)
        self.refuses(ValueError, "loads no table", core.transform, WORDS, eigenvalues=[1] * 4)
        for kind, words, options in [
            (ValueError, "entry 1", {"eigenvalues": [1, 2, 0, 0]}),
            (ValueError, "entry 2", {"order_table": [1, 2, np.nan, 0]}),
            (ValueError, "give 4", {"order_table": []}),
            (ValueError, "one axis", {"eigenvalues": np.eye(2)}),
            (ValueError, "leave out --order", {"order_table": "key.txt", "order": 0.5}),
            (ValueError, "leave out one", {"order_table": "key.txt", "eigenvalues": "runtime"}),
            (TypeError, "give numbers", {"eigenvalues": ["1"] * 4}),
            (FileNotFoundError, "none.csv", {"eigenvalues": "none.csv"}),
        ]:
            self.refuses(kind, words, Core.generate, n=4, bits=8, **options)

    def test_a_loading_core_takes_tables_orders_and_lengths(self) -> None:
        core = copy.deepcopy(Core.generate(n=4, rows=2, bits=8, lanes=1, eigenvalues="runtime"))
        exact, orders = exact_transform(WORDS, 0.37, 0.81), [0.37] * 4 + [0.81] * 2
        assert_allclose(exact_transform_with(WORDS, order_table=orders, axes=2), exact)
        self.assertLessEqual(worst(core.transform(WORDS, 0.37, 0.81), exact), core.error_bound)
        real, imaginary = core.transform_parts(WORDS, order_table=orders)
        assert_array_equal(real + 1j * imaginary, core.transform(WORDS, 0.37, 0.81))
        halves = core.transform(WORDS, eigenvalues=core.table_of_length(2, 0.37))
        self.assertLessEqual(worst(halves[..., 2:], exact_transform(WORDS[..., 2:], 0.37, 0.37)), 1)
        self.refuses(ValueError, "give eigenvalues", core.transform, WORDS)
        self.refuses(ValueError, "one or the other", core.transform, WORDS, 0.37, order_table=orders)
        self.refuses(ValueError, "2 down the columns", core.transform, WORDS, eigenvalues=[1] * 4)

    def test_worker_processes_take_a_core(self):
        os.chdir(ROOT)
        with multiprocessing.get_context("spawn").Pool(2) as pool:
            assert_array_equal(pool.map(SMALL.transform, WORDS), SMALL.transform(WORDS))

    def test_the_command_keeps_its_exit_codes(self):
        self.assertEqual(command("--version").stdout, f"hdl-gen {hdl_gen.__version__}\n")
        self.assertEqual(command("--n 6 --bits 8").returncode, 2)
        self.assertEqual(command("--no-such-flag").returncode, 2)

    def test_the_docstrings_and_the_stubs_are_true(self):
        self.assertEqual(doctest.testmod(hdl_gen), (0, 2))
        subprocess.run([sys.executable, "-m", "mypy.stubtest", "--concise", "hdl_gen._native"], check=True)

    def test_the_manuals_examples_run_and_its_scoreboard_can_fail(self):
        usage, bench = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
        subprocess.run([sys.executable, "-c", usage], check=True)
        for text, code in [(bench, 0), (bench.replace("core.transform(x)", "core.transform(x) + 1"), 1)]:
            Path("test_core.py").write_text(text)
            ran = subprocess.run(
                [sys.executable, "test_core.py"], capture_output=True, text=True, check=False
            )
            self.assertEqual(ran.returncode, code, ran.stdout + ran.stderr)
            self.assertIn(f"TESTS=1 PASS={1 - code} FAIL={code}", ran.stdout)
