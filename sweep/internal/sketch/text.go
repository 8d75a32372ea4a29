package sketch

import (
	"strings"
	"unicode/utf8"
)

// wrap breaks a text into lines of at most so many letters. It breaks a word only if that is longer than a line.
func wrap(text string, widest int) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		last := len(lines) - 1
		if last >= 0 && utf8.RuneCountInString(lines[last]+word) < widest {
			lines[last] += " " + word
			continue
		}
		letters := []rune(word)
		for ; len(letters) > widest; letters = letters[widest:] {
			lines = append(lines, string(letters[:widest]))
		}
		lines = append(lines, string(letters))
	}
	return lines
}

// Heading writes a heading under all that is drawn so far.
func (p *Picture) Heading(words string) {
	const size, widest = LetterSize + 3, 100
	p.down.to += lineHeight / 2
	for _, line := range wrap(words, widest) {
		p.write(text{pen: pen{note.layer, bold}, Label: Label{Words: line}, at: point{0, p.down.to + size}, size: size})
	}
}

// Caption writes a title under a figure.
func (p *Picture) Caption(words string) {
	p.write(text{pen: pen{note.layer, bold}, Label: Label{Words: words}, at: point{0, p.down.to + lineHeight}, size: LetterSize})
}

// Paragraphs writes some texts under all that is drawn so far.
func (p *Picture) Paragraphs(texts ...string) {
	const widest = 165
	for _, words := range texts {
		for _, line := range wrap(words, widest) {
			p.write(text{pen: note, Label: Label{Words: line}, at: point{0, p.down.to + LetterSize - 1}, size: LetterSize})
		}
		p.down.to += 3
	}
}

// Table writes a table, whose first row is its heads, under all that is drawn so far.
func (p *Picture) Table(rows [][]string) {
	const widestHead, widestCell, padding = 12, 40, 5
	cells := make([][][]string, len(rows))
	edges := make([]float64, len(rows[0])+1)
	for c := range rows[0] {
		widest := widestHead
		for _, row := range rows[1:] {
			widest = max(widest, min(widestCell, utf8.RuneCountInString(row[c])))
		}
		for r, row := range rows {
			cells[r] = append(cells[r], wrap(row[c], widest))
			for _, line := range cells[r][c] {
				edges[c+1] = max(edges[c+1], 1.1*Label{Words: line}.length()+2*padding)
			}
		}
		edges[c+1] += edges[c]
	}
	top := p.down.to + padding
	y, right := top, edges[len(edges)-1]
	for r, row := range cells {
		p.line(rule, point{0, y}, point{right, y})
		ink, lines := pen{layer: tables}, 1
		if r == 0 {
			ink.svg = bold
		}
		for c, cell := range row {
			for i, line := range cell {
				p.write(text{pen: ink, Label: Label{Words: line}, at: point{edges[c] + padding, y + float64(i+1)*lineHeight}, size: LetterSize})
			}
			lines = max(lines, len(cell))
		}
		y += float64(lines)*lineHeight + padding + 1
	}
	p.line(rule, point{0, y}, point{right, y})
	for _, x := range edges {
		p.line(rule, point{x, top}, point{x, y})
	}
	p.down.to += padding
}
