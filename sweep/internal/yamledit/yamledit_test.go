package yamledit_test

import (
	"strings"
	"testing"

	"go.yaml.in/yaml/v4"

	"github.com/designtab/designtab/specs"
	"github.com/designtab/designtab/sweep/internal/yamledit"
)

func TestOnlyTheChangedEntryIsRewritten(t *testing.T) {
	seven, list := yamledit.Scalar("7"), yamledit.Scalars("4", `3'-6"`, "a, b")
	for _, test := range []struct {
		before, path string
		value        *yaml.Node
		after        string
	}{
		{"# top\na:   1     # why\n\nb: 2\n", "a", seven, "# top\na: 7       # why\n\nb: 2\n"},
		{"a: 1\r\nb: 2\r\n", "b", seven, "a: 1\r\nb: 7\r\n"},
		{"a:\n\tb: 1\n", "a/b", seven, "a:\n  b: 7\n"},
		{"a:\n    Wind speed: 1\n\n# next\nc: 2", "a/wind_speed", seven, "a:\n    Wind speed: 7\n\n# next\nc: 2\n"},
		{"a:\n    b: 1\n\n# next\nc: 2\n", "a/d", list, "a:\n    b: 1\n    d: [4, 3'-6\", 'a, b']\n\n# next\nc: 2\n"},
		{"a: 1\n# end\n", "b/c", seven, "a: 1\nb:\n  c: 7\n# end\n"},
		{"a:   # none yet\nc: 1\n", "a/b", seven, "a:   # none yet\n  b: 7\nc: 1\n"},
		{"a: {b: 1, c: 2} # both\n", "a/b", nil, "a: {c: 2}       # both\n"},
		{"a:\n  b: 1 # why\n  c: 2\n", "a/b", nil, "a:\n  # why\n  c: 2\n"},
		{"a:\n  - 1 # one\n  # two\n  - 2\nb: 3\n", "a", seven, "a: 7\n# one\n# two\nb: 3\n"},
		{"a: \"bar #4\"\n", "a", yamledit.Scalar("null"), "a: \"null\"\n"},
		{"t:\n  - a: 1\n    b: 2\n\n  - a: 3\n", "t/0/c", seven, "t:\n  - a: 1\n    b: 2\n    c: 7\n\n  - a: 3\n"},
		{"t:\n  - a: 1\n    b: 2\n", "t/0/a", nil, "t:\n  -\n    b: 2\n"},
		{"t:\n  - {a: 1}\n  - {a: 2}\n", "t/0/a", seven, "t:\n  - {a: 7}\n  - {a: 2}\n"},
		{"a: &x [1]\nb: *x\n", "a", seven, "a: &x 7\nb: *x\n"},
		{"a: &x {c: 1}\nb: *x\n", "b/c", seven, "a: &x {c: 1}\nb: {c: 7}\n"},
		{"{a: 1, b: 2}\n", "a", seven, "{a: 7, b: 2}\n"},
		{"a:    '7'", "a", seven, "a:    '7'"},
		{"a: 1\n", "a", yamledit.Scalar("x: y\nz: #"), "a: |-\n  x: y\n  z: #\n"},
	} {
		d, err := yamledit.Parse([]byte(test.before))
		if err == nil {
			err = d.Set(test.value, strings.Split(test.path, "/")...)
		}
		if err != nil || string(d.Bytes()) != test.after {
			t.Errorf("%q with %s set:\ngot  %q (%v)\nwant %q", test.before, test.path, d.Bytes(), err, test.after)
		}
	}
}

func TestNoEditOfABundledSpecLosesAComment(t *testing.T) {
	for _, name := range specs.Names() {
		src, _ := specs.Source(name)
		d, err := yamledit.Parse(src.Text)
		if err != nil {
			t.Fatal(err)
		}
		for _, top := range []string{"set", "grid", "derive"} {
			for i, key := range d.Keys(top) {
				value := []*yaml.Node{yamledit.Scalar("1"), nil}[i%2]
				if err := d.Set(value, top, key); err != nil || (d.Text(top, key) == "1") != (value != nil) {
					t.Errorf("%s: %s is now %q (%v)", name, key, d.Text(top, key), err)
				}
			}
		}
		for line := range strings.Lines(string(src.Text)) {
			if _, comment, _ := strings.Cut(line, "# "); !strings.Contains(string(d.Bytes()), comment) {
				t.Errorf("%s has lost the comment %q", name, comment)
			}
		}
	}
}
