package xlsx

// Nearly every cell is a number or a short text, written in one of a few ways. This file reads those straight from the
// scanner's window, several times faster than tag by tag. It leaves every other cell to anyCell.

// plainCell reads the next cell if it is of the usual form and lies whole in the window, and reports whether it did.
func (r *Rows) plainCell() bool {
	rest, ok := cut(r.xml.rest, "<c")
	if !ok {
		return false
	}
	column, id := r.column+1, 0
	rest, ok = cut(rest, ` r="`)
	if ok {
		column, rest = plainReference(rest)
	}
	rest, ok = cut(rest, ` s="`)
	if ok {
		n := span(rest, digit)
		id = parseDigits(rest[:n])
		rest, _ = cut(rest[n:], `"`)
	}
	value, form, rest := plainValue(rest)
	if form == unusual || column <= r.column || column >= maxColumns {
		return false
	}
	c := r.styled(id)
	switch form {
	case sharedText:
		id := parseDigits(value)
		if id < 0 || id >= len(r.book.strings.plain) {
			return false
		}
		r.column = column
		r.putText(r.book.strings.plain[id], r.book.strings.rich[id], c)
	case decimal:
		c.Kind = r.numberKind(c)
		r.putPending(column, value, c)
	case boolean:
		c.Kind = Flag
		r.putPending(column, value, c)
	default:
		r.putPending(column, value, c)
	}
	r.xml.rest = rest
	return true
}

func (r *Rows) putPending(column int, text []byte, c Cell) {
	r.column = column
	if len(text) > 0 {
		r.text = append(r.text, text...)
		r.pending = append(r.pending, piece{column: column, end: len(r.text)})
		r.row.put(column, "", c)
	}
}

// plainReference reads the column of a reference such as C12, and passes its closing quotation mark.
func plainReference(text []byte) (column int, rest []byte) {
	i := 0
	for ; i < min(len(text), 3) && text[i] >= 'A' && text[i] <= 'Z'; i++ {
		column = 26*column + int(text[i]-'A') + 1
	}
	rest, _ = cut(text[i+span(text[i:], digit):], `"`)
	return column - 1, rest
}

// A form is one of the usual ways to write a cell's value.
type form uint8

const (
	unusual form = iota
	decimal
	boolean
	sharedText
	ownText
)

// plainValue reads a cell from its type to its end.
func plainValue(text []byte) (value []byte, f form, rest []byte) {
	text, _ = cut(text, ` t="n"`)
	if rest, ok := cut(text, "><v>"); ok {
		return closed(rest, decimalLength(rest), decimal)
	}
	if rest, ok := cut(text, ` t="s"><v>`); ok {
		return closed(rest, span(rest, digit), sharedText)
	}
	if rest, ok := cut(text, ` t="inlineStr"><is><t>`); ok {
		n := span(rest, letter)
		if after, ok := cut(rest[n:], "</t></is></c>"); ok {
			return rest[:n], ownText, after
		}
	}
	if rest, ok := cut(text, ` t="str"><v>`); ok {
		return closed(rest, span(rest, letter), ownText)
	}
	if rest, ok := cut(text, ` t="b"><v>`); ok && len(rest) > 0 && (rest[0] == '0' || rest[0] == '1') {
		return closed(rest, 1, boolean)
	}
	if rest, ok := cut(text, "/>"); ok {
		return nil, ownText, rest
	}
	if rest, ok := cut(text, "></c>"); ok {
		return nil, ownText, rest
	}
	return nil, unusual, nil
}

// closed returns the first n bytes as a value, if the end of the cell follows them.
func closed(text []byte, n int, f form) ([]byte, form, []byte) {
	if rest, ok := cut(text[n:], "</v></c>"); ok {
		return text[:n], f, rest
	}
	return nil, unusual, nil
}

// decimalLength returns the length of the number without an exponent that text starts with.
func decimalLength(text []byte) int {
	sign := 0
	if len(text) > 0 && text[0] == '-' {
		sign = 1
	}
	n := sign + span(text[sign:], digit)
	if n == sign {
		return 0
	}
	if n < len(text) && text[n] == '.' {
		n += 1 + span(text[n+1:], digit)
	}
	return n
}

// The classes of bytes.
const (
	digit  = 1 << iota
	letter // any ASCII that starts no tag and no escape
)

var classes = func() (table [256]uint8) {
	for b := ' '; b <= '~'; b++ {
		table[b] = letter
	}
	for b := '0'; b <= '9'; b++ {
		table[b] |= digit
	}
	table['<'], table['&'], table['_'] = 0, 0, 0
	return table
}()

// span returns how many bytes at the start of text are of a class.
func span(text []byte, class uint8) int {
	for i, b := range text {
		if classes[b]&class == 0 {
			return i
		}
	}
	return len(text)
}
