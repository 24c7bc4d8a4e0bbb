"""slang's command line, from pip's pyslang. With no arguments it only shows that pyslang serves."""

import shlex
import sys

import pyslang

driver = getattr(pyslang, "driver", pyslang).Driver()
driver.addStandardArgs()
steps = [driver.processOptions, driver.parseAllSources, driver.runFullCompilation]
if sys.argv[1:]:
    understood = driver.parseCommandLine(shlex.join(["slang", *sys.argv[1:]]))
    sys.exit(not (understood and all(step() for step in steps)))
