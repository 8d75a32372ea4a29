package xlsx

import (
	"strconv"
	"strings"
)

// A style is as much of a cell's look as bears on its meaning.
type style struct {
	format *format
	struck bool
}

type stylesPart struct {
	Formats []struct {
		ID   string `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	} `xml:"numFmts>numFmt"`
	Fonts       []font             `xml:"fonts>font"`
	Conditional []conditionalStyle `xml:"dxfs>dxf"`
	Styles      []struct {
		Format string `xml:"numFmtId,attr"`
		Font   string `xml:"fontId,attr"`
	} `xml:"cellXfs>xf"`
}

type font struct {
	Strike *struct {
		Value string `xml:"val,attr"`
	} `xml:"strike"`
}

func (f font) struck() bool {
	return f.Strike != nil && (f.Strike.Value == "" || isTrue(f.Strike.Value))
}

func (b *Book) loadStyles(name string) error {
	var part stylesPart
	if b.parts[strings.ToLower(name)] != nil {
		if err := b.decode(name, &part); err != nil {
			return err
		}
	}
	formats := map[string]*format{}
	for _, f := range part.Formats {
		formats[f.ID] = parseFormat(f.Code)
	}
	for _, xf := range part.Styles {
		if formats[xf.Format] == nil {
			id, _ := strconv.Atoi(xf.Format) // none is General
			formats[xf.Format] = builtIn(id)
		}
		s := style{format: formats[xf.Format]}
		if font := parseDigits([]byte(xf.Font)); font >= 0 && font < len(part.Fonts) {
			s.struck = part.Fonts[font].struck()
		}
		b.styles = append(b.styles, s)
	}
	for _, c := range part.Conditional {
		b.changesMeaning = append(b.changesMeaning, c.changesMeaning())
	}
	if b.styles == nil {
		b.styles = []style{{format: builtIn(0)}}
	}
	return nil
}

// builtInCodes are the formats of numbers that a workbook need not spell out (ECMA-376, 18.8.30).
var builtInCodes = map[int]string{
	1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 12: "# ?/?", 13: "# ??/??",
	14: "m/d/yyyy", 22: "m/d/yyyy h:mm", // these follow the computer's region, and are given as in the United States
}

func builtIn(id int) *format {
	f := parseFormat(builtInCodes[id])
	f.date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
	if f.code == "" {
		f.id = id
	}
	return f
}
