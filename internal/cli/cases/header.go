package cases

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"fuzzysleec/internal/signal"
	"fuzzysleec/internal/text/suggest"
)

// How far down a file its header may start.
const (
	maxTitleLines = 100
	maxTitleBytes = MaxLine
)

// separatorLine is how a file tells a spreadsheet what separates its cells.
var separatorLine = regexp.MustCompile(`^"?(?i:sep)=(.)"?[,;\s]*$`)

// A column is one that holds an input.
type column struct {
	index int
	input Input
	unit  *unit          // Nil when the heading states none.
	own   *signal.Signal // Nil unless the input is a signal of the user's.
}

// cell returns this column's cell of a row. Spreadsheets leave off the empty cells at the end.
func (c column) cell(cells []string) string {
	if c.index < len(cells) {
		return cells[c.index]
	}
	return ""
}

// A header is a row of headings, read with one separator.
type header struct {
	start, lines int // Counted in lines from the top of the file.
	separator    string
	headings     []string
	columns      []column
}

// findHeader reads up to and including the header: the row near the top that names the most inputs.
func findHeader(r *records, layout *Layout) (header, error) {
	var best, widest header
	separators := []string{",", ";", "\t", "|"}
	for i, above := 0, 0; i < maxTitleLines && above <= maxTitleBytes; i++ {
		line, ok := r.line(i)
		if !ok {
			break
		}
		above += len(line)
		stated := separatorLine.FindStringSubmatch(line)
		if stated != nil {
			separators = stated[1:]
			continue
		}
		h := headerAt(r, i, separators, layout)
		if filled(h.headings) > filled(widest.headings) {
			widest = h
		}
		isNamed := len(layout.named) > 0 && layout.missingFrom(h) == nil
		if isNamed && filled(h.headings) == filled(widest.headings) && filled(h.headings) > 1 {
			best = h
			break
		}
		if h.betterThan(best) {
			best = h
		} else if len(best.columns) > 1 && len(h.headings) >= len(best.headings) {
			break // The rows have begun. One name alone may yet prove to be a title.
		}
	}
	measure, _ := measureIn(best.headings)
	switch {
	case len(best.columns) == 0 && (len(layout.named) == 0 || filled(widest.headings) == 0):
		return header{}, noHeader(r, layout)
	case len(best.columns) == 0:
		best = widest
	case measure != "" && len(layout.named) == 0 && best.isAmongRows(r):
		return header{}, longTable(r, r.number(best.start), measure)
	}
	if err := cmp.Or(layout.missingFrom(best), best.ambiguity()); err != nil {
		return header{}, fmt.Errorf("%s:%d: %w", r.name, r.number(best.start), err)
	}
	if len(best.headings) == 1 {
		best.separator = "" // With one column, "36,8" and "shirt,pants" need no quotes.
	}
	r.drop(best.start + best.lines)
	return best, best.readUnits(r)
}

// isAmongRows reports whether what looks like a header has a line above it, or below it a row that names a measure too.
func (h header) isAmongRows(r *records) bool {
	_, ok := r.line(h.lines)
	if h.start > 0 || !ok {
		return h.start > 0
	}
	cells, _, _ := r.row(h.lines, h.separator) // A row that cannot be read names nothing.
	measure, _ := measureIn(cells)
	return measure != ""
}

// readUnits takes in the row under the headings, if it holds their units and no values.
func (h header) readUnits(r *records) error {
	_, ok := r.line(0)
	if !ok {
		return nil
	}
	cells, lines, _ := r.row(0, h.separator) // A row that cannot be read is reported as a case.
	stated := map[int]*unit{}
	for i, c := range h.columns {
		cell := c.cell(cells)
		switch {
		case strings.ContainsAny(cell, "0123456789") && fold(cell) != "1min":
			return nil
		case c.input.unitNamed(fold(cell)) != nil:
			stated[i] = c.input.unitNamed(fold(cell))
		case units[c.input] != nil && !missing(strings.Trim(cell, "()[]")):
			return nil
		}
	}
	if len(stated) == 0 {
		return nil
	}
	for i := range h.columns {
		c := &h.columns[i]
		if c.unit != nil && stated[i] != nil && c.unit != stated[i] {
			return fmt.Errorf("%s:%d: column %d (%s) is in %s by its heading and in %s by this row; correct one",
				r.name, r.number(0), c.index+1, quote(h.headings[c.index]), c.unit.name, stated[i].name)
		}
		c.unit = cmp.Or(c.unit, stated[i])
	}
	r.drop(lines)
	return nil
}

// headerAt reads line i as a header, with the separator that suits it best.
func headerAt(r *records, i int, separators []string, layout *Layout) header {
	var best header
	for _, separator := range separators {
		h := header{start: i, separator: separator}
		h.headings, h.lines, _ = r.row(i, separator) // A row that cannot be read has no headings, and loses.
		h.columns = layout.columnsOf(h.headings)
		more := len(h.columns) - len(best.columns)
		if more > 0 || more == 0 && len(h.headings) > len(best.headings) {
			best = h
		}
	}
	return best
}

// betterThan prefers more inputs, and then a row of headings to a title that happens to name the same input.
func (h header) betterThan(other header) bool {
	if len(h.columns) != len(other.columns) || len(h.columns) == 0 {
		return len(h.columns) > len(other.columns)
	}
	return h.columns[0].input == other.columns[0].input && filled(h.headings) > filled(other.headings)
}

func (h header) ambiguity() error {
	seen := map[Input]int{}
	for _, c := range h.columns {
		if first, ok := seen[c.input]; ok {
			return fmt.Errorf("columns %d (%s) and %d (%s) could both be %s; rename or remove one, or use --column",
				first+1, quote(h.headings[first]), c.index+1, quote(h.headings[c.index]), c.input)
		}
		seen[c.input] = c.index
	}
	return nil
}

func noHeader(r *records, layout *Layout) error {
	if r.err != nil && !errors.Is(r.err, io.EOF) {
		return r.err
	}
	fix := "start the file with a header that names some of: " + strings.Join(layout.names(), ", ") +
		"; or say which column holds an input, as --column heart_rate=Value"
	first := slices.IndexFunc(r.ahead, func(line string) bool { return trim(line) != "" })
	switch {
	case first < 0:
		return fmt.Errorf("%s: is empty; %s", r.name, fix)
	case slices.ContainsFunc(r.ahead, func(line string) bool { return strings.Contains(line, "\x00") }):
		return fmt.Errorf("%s: is not text; if it is a workbook or an archive, save its table as CSV", r.name)
	}
	start := quote(r.ahead[first])
	return fmt.Errorf("%s:%d: found no usable column in %s or below it; %s", r.name, r.number(first), start, fix)
}

// used describes each column that holds an input.
func (h header) used() []string {
	var described []string
	for _, c := range h.columns {
		text := string(c.input)
		if h.headings[c.index] != text {
			text = quote(h.headings[c.index]) + " as " + text
		}
		if c.input.converts(c.unit) {
			text += " (converted from " + c.unit.name + ")"
		}
		described = append(described, text)
	}
	return described
}

// ignored describes each other column, with the input that it may have been meant for.
func (h header) ignored(names []string) []string {
	var described []string
	for index, heading := range h.headings {
		if heading == "" || slices.ContainsFunc(h.columns, func(c column) bool { return c.index == index }) {
			continue
		}
		text := quote(heading)
		const shortestSlip = 5 // Any short word is two letters away from "age" or "say".
		meant := suggest.Nearest(heading, names)
		if len(meant) >= shortestSlip && !h.has(Input(meant)) {
			text += fmt.Sprintf(" (did you mean %q?)", meant)
		}
		described = append(described, text)
	}
	return described
}

func (h header) has(in Input) bool {
	return slices.ContainsFunc(h.columns, func(c column) bool { return c.input == in })
}

// filled counts the cells that are not empty.
func filled(cells []string) (n int) {
	for _, cell := range cells {
		if cell != "" {
			n++
		}
	}
	return n
}
