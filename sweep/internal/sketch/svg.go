package sketch

import (
	"fmt"
	"html"
	"html/template"
	"io"
	"strings"

	"github.com/designtab/designtab/engine/calc"
)

// SVG returns the picture as an element for a page, with a title for those who cannot see it.
func (p *Picture) SVG(title string) template.HTML {
	var b strings.Builder
	p.svg(&b, title, 0, "")
	return template.HTML(b.String())
}

// WriteSVG writes the picture as a file of its own, on white.
func (p *Picture) WriteSVG(w io.Writer, title string) error {
	const margin = 20
	var b strings.Builder
	p.svg(&b, title, margin, fmt.Sprintf(` xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" font-family="Arial, Helvetica, sans-serif" `+
		`style="background:#fff"`, p.across.length()+2*margin, p.down.length()+2*margin))
	_, err := fmt.Fprintln(w, b.String())
	return err
}

func (p *Picture) svg(b *strings.Builder, title string, margin float64, attributes string) {
	fmt.Fprintf(b, `<svg viewBox="%.0f %.0f %.0f %.0f" role="img" aria-label="%s" font-size="%d"%s>`, p.across.from-margin, p.down.from-margin,
		p.across.length()+2*margin, p.down.length()+2*margin, escape(title), LetterSize, attributes)
	for _, s := range p.strokes {
		s.writeSVG(b)
	}
	for _, t := range p.texts {
		t.writeSVG(b)
	}
	b.WriteString("</svg>")
}

func (s stroke) writeSVG(b *strings.Builder) {
	const thinnest = 1 // pixel, so that a bar shows at any scale
	if len(s.path) == 1 {
		fmt.Fprintf(b, `<circle cx="%.1f" cy="%.1f" r="%.1f" %s/>`, s.path[0].x, s.path[0].y, max(s.radius, thinnest), s.svg)
		return
	}
	b.WriteString(`<path d="M`)
	for _, at := range s.path {
		fmt.Fprintf(b, " %.1f %.1f", at.x, at.y)
	}
	if s.closed {
		b.WriteString("z")
	}
	if s.width > 0 { // a rod is a line in the color that fills its material
		color, _, _ := strings.Cut(strings.TrimPrefix(s.svg, "fill="), " ")
		s.svg = fmt.Sprintf(`fill="none" stroke=%s stroke-width="%.1f"`, color, max(s.width, thinnest))
	}
	fmt.Fprintf(b, `" %s/>`, s.svg)
}

func (t text) writeSVG(b *strings.Builder) {
	if t.upright {
		fmt.Fprintf(b, `<text transform="rotate(-90)" x="%.1f" y="%.1f"`, -t.at.y, t.at.x)
	} else {
		fmt.Fprintf(b, `<text x="%.1f" y="%.1f"`, t.at.x, t.at.y)
	}
	if t.anchor > 0 {
		b.WriteString(` text-anchor="middle"`)
	}
	if t.size != LetterSize {
		fmt.Fprintf(b, ` font-size="%.1f"`, t.size)
	}
	base, subscript := calc.SplitSymbol(t.Symbol)
	if subscript != "" {
		subscript = `<tspan font-size="8.5" baseline-shift="-1.5">` + escape(subscript) + "</tspan>"
	}
	fmt.Fprintf(b, `%s>%s%s%s</text>`, strings.TrimSuffix(" "+t.svg, " "), escape(base), subscript, escape(t.Words))
}

// escape makes a text safe in XML, which has no control characters.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text))
}
