//go:build render

package cli

import (
	"strings"
	"testing"
)

// auditDXF prints what ezdxf would mend in a file, the sizes of its concrete, and its texts.
const auditDXF = `
import sys, ezdxf.bbox, ezdxf.recover
doc, auditor = ezdxf.recover.readfile(sys.argv[1])
print("faults:", len(auditor.errors) + len(auditor.fixes))
for e in doc.modelspace():
    assert e.dxf.layer in doc.layers and e.dxf.layer != "0"
    if e.dxf.layer == "CONCRETE":
        print("concrete: %.1f by %.1f" % ezdxf.bbox.extents([e]).size.xyz[:2])
    if e.dxftype() == "TEXT":
        print("text:", e.plain_text())
`

func TestRenderDrawingsPassAnAuditAtFullSize(t *testing.T) {
	writeThreeSites(t)
	for command, wants := range map[string][]string{
		"main.yaml station=1+00":             {"concrete: 36.0 by 36.0", "concrete: 16.0 by 36.0", "180° hook at each end"},
		"main.yaml station=1+00 --units si":  {"concrete: 914.4 by 914.4", " kg"},
		"main.yaml --all":                    {"Detail 2, for", "9+10", `North main "replacement"`, "concrete: 36.0 by 36.0"},
		"block-fence-example panel_blocks=8": {"concrete: 24.0 by 24.0", "Bond beam"},
		"precast-fence-example soil_class=3": {"concrete: 20.0 by 20.0", "Dowel"},
		"wall-fence-example":                 {"concrete: 8.0 by 8.0", "engineer of record"},
	} {
		command += " --output detail.dxf"
		if !strings.HasPrefix(command, "main") {
			command += " basis=published"
		}
		designtab(t, strings.Fields("explain "+command)...)
		found := tool(t, "/usr/bin/python3", "-c", auditDXF, "detail.dxf")
		for _, want := range append(wants, "faults: 0\n") {
			if !strings.Contains(found, want) {
				t.Errorf("%s: no %q in\n%s", command, want, found)
			}
		}
	}
}
