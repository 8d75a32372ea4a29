package sketch

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/designtab/designtab/engine/units"
)

// A dxf writes the text form of DXF release 12, which every CAD program reads: pairs of a group code and a value.
type dxf struct {
	*bufio.Writer
	scale  float64 // drawing units to a pixel
	bottom float64 // the y of the picture that is zero in the drawing, whose y runs up
}

// WriteDXF writes the picture at full size: in inches, or in millimeters in SI.
func (p *Picture) WriteDXF(w io.Writer, system units.System) error {
	d := dxf{bufio.NewWriter(w), p.FeetPerPixel * units.Ft.Factor(units.In.In(system)), p.down.to}
	d.section("HEADER", func() {
		d.pairs(9, "$ACADVER", 1, "AC1009", 9, "$DWGCODEPAGE", 3, "ANSI_1252", 9, "$LTSCALE", 40, d.scale)
		d.pairs(9, "$INSUNITS", 70, map[units.System]int{units.US: 1, units.SI: 4}[system], 9, "$EXTMIN")
		d.point(10, point{p.across.from, p.down.to})
		d.pairs(9, "$EXTMAX")
		d.point(10, point{p.across.to, p.down.from})
	})
	d.section("TABLES", func() { d.tables(p) })
	d.section("ENTITIES", func() {
		for _, s := range p.strokes {
			d.stroke(s)
		}
		for _, t := range p.texts {
			d.text(t)
		}
	})
	d.pairs(0, "EOF")
	return d.Flush()
}

// pairs writes codes and values in turn.
func (d dxf) pairs(items ...any) {
	for _, item := range items {
		if number, isFloat := item.(float64); isFloat {
			item = strconv.FormatFloat(number, 'f', 4, 64)
		}
		fmt.Fprint(d, item, "\r\n")
	}
}

func (d dxf) point(code int, at point) {
	d.pairs(code, at.x*d.scale, code+10, (d.bottom-at.y)*d.scale, code+20, 0.0)
}

func (d dxf) section(name string, write func()) {
	d.pairs(0, "SECTION", 2, name)
	write()
	d.pairs(0, "ENDSEC")
}

func (d dxf) tables(p *Picture) {
	width, height := p.Size()
	d.pairs(0, "TABLE", 2, "VPORT", 70, 1, 0, "VPORT", 2, "*ACTIVE", 70, 0, 10, 0.0, 20, 0.0, 11, 1.0, 21, 1.0, // so that it opens in view
		12, p.across.middle()*d.scale, 22, height/2*d.scale, 40, 1.1*max(height, width/1.5)*d.scale, 41, 1.5, 0, "ENDTAB")
	d.pairs(0, "TABLE", 2, "LTYPE", 70, 3,
		0, "LTYPE", 2, solid, 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0,
		0, "LTYPE", 2, dashed, 70, 0, 3, "Dashed", 72, 65, 73, 2, 40, 7.0, 49, 4.0, 49, -3.0,
		0, "LTYPE", 2, dashDot, 70, 0, 3, "Center", 72, 65, 73, 4, 40, 15.0, 49, 9.0, 49, -2.0, 49, 2.0, 49, -2.0, 0, "ENDTAB")
	layers := []layer{{"0", 7, solid}}
	use := func(l layer) {
		if l.name != "" && !slices.Contains(layers, l) {
			layers = append(layers, l)
		}
	}
	for _, s := range p.strokes {
		use(s.layer)
	}
	for _, t := range p.texts {
		use(t.layer)
	}
	d.pairs(0, "TABLE", 2, "LAYER", 70, len(layers))
	for _, l := range layers {
		d.pairs(0, "LAYER", 2, l.name, 70, 0, 62, l.color, 6, l.line)
	}
	d.pairs(0, "ENDTAB", 0, "TABLE", 2, "STYLE", 70, 1,
		0, "STYLE", 2, "STANDARD", 70, 0, 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 1.0, 3, "arial.ttf", 4, "", 0, "ENDTAB")
}

func (d dxf) stroke(s stroke) {
	switch {
	case s.layer.name == "":
	case len(s.path) == 1:
		d.pairs(0, "CIRCLE", 8, s.layer.name, 40, s.radius*d.scale)
		d.point(10, s.path[0])
	case len(s.path) == 2 && s.width == 0:
		d.pairs(0, "LINE", 8, s.layer.name)
		d.point(10, s.path[0])
		d.point(11, s.path[1])
	default:
		d.pairs(0, "POLYLINE", 8, s.layer.name, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, map[bool]int{true: 1}[s.closed],
			40, s.width*d.scale, 41, s.width*d.scale)
		for _, at := range s.path {
			d.pairs(0, "VERTEX", 8, s.layer.name)
			d.point(10, at)
		}
		d.pairs(0, "SEQEND", 8, s.layer.name)
	}
}

func (d dxf) text(t text) {
	const capitals = 0.66 // CAD sizes a text by their height
	d.pairs(0, "TEXT", 8, t.layer.name)
	d.point(10, t.at)
	d.pairs(40, capitals*t.size*d.scale, 1, dxfText(t.Symbol+t.Words), 50, map[bool]float64{true: 90}[t.upright], 72, int(2*t.anchor))
	d.point(11, t.at)
}

// plainSigns replaces the signs that designtab itself writes, since not every reader of DXF knows their escapes.
var plainSigns = strings.NewReplacer("³", "3", "²", "2", "½", "1/2", "·", "-", "–", "-", "—", "-", "“", `"`, "”", `"`, "’", "'", "×", "x")

// dxfText writes a text in ASCII, so that nothing in it is taken for one of CAD's codes, which start with %%, ^ or a backslash.
func dxfText(text string) string {
	var b strings.Builder
	for _, r := range plainSigns.Replace(text) {
		switch {
		case r == '°':
			b.WriteString("%%d")
		case r == '%' && strings.Contains(text, "%%"):
			b.WriteString("%%%")
		case r == '^':
			b.WriteString("^ ")
		case unicode.Is(unicode.Lm, r) && len(norm.NFKC.String(string(r))) == 1: // a footnote's raised letter
			b.WriteString(" (" + norm.NFKC.String(string(r)) + ")")
		case r < ' ' || r > 0xffff:
			b.WriteByte('?')
		case r > '~' || r == '\\':
			fmt.Fprintf(&b, `\U+%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
