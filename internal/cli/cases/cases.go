// Package cases reads a table of cases for the engine, one a row, from a CSV file as people save it.
// It streams: memory does not grow with the file.
package cases

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"

	"fuzzysleec/internal/signal"
)

// A Case is one moment in a room, as somebody has described it.
type Case struct {
	// Samples holds each signal that is known.
	Samples map[signal.Name]signal.Sample
	Say     string
}

// SetNumber states a numeric signal. NaN makes it unknown.
func (c *Case) SetNumber(name signal.Name, x float64) {
	c.Set(signal.Sample{Signal: name, Number: x}, !math.IsNaN(x))
}

// SetOwn states a signal of the user's, as people write its kind of value. A missing value makes it unknown.
func (c *Case) SetOwn(s *signal.Signal, text string) error {
	sample := signal.Sample{Signal: s.Name, Kind: s.Kind, Level: trim(text)}
	yes, isBoolean := booleans[fold(text)]
	switch {
	case missing(trim(text)) && !slices.Contains(s.Levels, sample.Level):
		c.Set(sample, false)
	case s.Kind == signal.Numeric:
		x, err := Input(s.Name).number(withoutUnit(text, s.Unit), nil)
		c.SetNumber(s.Name, x)
		return err
	case s.Kind == signal.Boolean && !isBoolean:
		return fmt.Errorf("%s is neither yes nor no; write true or false, or nothing if it is unknown", quote(text))
	case s.Kind == signal.Boolean:
		sample.SetBool(yes)
		fallthrough
	default:
		c.Set(sample, true)
	}
	return nil
}

// Set states a signal, or makes it unknown.
func (c *Case) Set(sample signal.Sample, known bool) {
	if c.Samples == nil {
		c.Samples = map[signal.Name]signal.Sample{}
	}
	delete(c.Samples, sample.Signal)
	if known {
		c.Samples[sample.Signal] = sample
	}
}

// Sensed returns the samples for an engine. A skin temperature stands in when the body's is unknown.
func (c *Case) Sensed() (samples []signal.Sample, onSkin bool) {
	_, hasBody := c.Samples[signal.Temperature]
	for name, sample := range c.Samples {
		if name == signal.Name(SkinTemperature) {
			if hasBody {
				continue
			}
			sample.Signal, onSkin = signal.Temperature, true
		}
		samples = append(samples, sample)
	}
	return samples, onSkin
}

// A Row is one case of a file.
type Row struct {
	// Number counts the cases from 1, faulty ones included. Titles, the header and rows that are no case do not count.
	Number int
	// Line is where the row starts in the file.
	Line int
	Case Case
	// Faults says what could not be read, each with its place and the fix. When there are any, Case must not be used.
	Faults []error
}

// A Reader reads the rows of one file.
type Reader struct {
	// Warn, if set, is told of each row that could put a script's count of rows out of step with the cases.
	Warn func(message string)

	records *records
	layout  *Layout
	header  header
	// mayBeLong is set when each row must be checked for naming its own measure.
	mayBeLong bool
	defaults  Case
	rows      int
	// empty is the run of empty rows since the last case. Only a case after them shows that the file goes on.
	empty struct{ line, rows int }
}

// NewReader finds the header of the file that messages call name. Defaults fill the columns that the file lacks, and
// also an empty cell under say: a case with nothing asked would have nothing to decide.
func NewReader(name string, r io.Reader, defaults Case, layout *Layout) (*Reader, error) {
	records := newRecords(name, r)
	header, err := findHeader(records, layout)
	if err != nil {
		return nil, err
	}
	reader := &Reader{records: records, layout: layout, header: header, defaults: defaults}
	reader.mayBeLong = layout.mayBeLong(header)
	return reader, nil
}

// Has reports whether the file has a column for an input.
func (r *Reader) Has(in Input) bool { return r.header.has(in) }

// Columns describes, for people, the columns that are used and those that are ignored.
func (r *Reader) Columns() (used, ignored []string) {
	return r.header.used(), r.header.ignored(r.layout.names())
}

// Next returns the next row, or io.EOF after the last. Any other error also ends the file.
func (r *Reader) Next() (Row, error) {
	for {
		text, ok := r.records.line(0)
		if !ok {
			return Row{}, r.records.err
		}
		line := r.records.number(0)
		cells, lines, err := r.records.row(0, r.header.separator)
		if err == nil && r.passOver(line, text, cells) {
			r.records.drop(lines)
			continue
		}
		empty, settled := r.settleEmpty()
		if settled {
			return empty, nil
		}
		r.records.drop(lines)
		if r.mayBeLong {
			measure, vital := measureIn(cells)
			if measure != "" && !r.Has(vital) {
				return Row{}, longTable(r.records, line, measure)
			}
		}
		row := r.read(line, cells, err)
		if len(row.Faults) > 0 && len(r.layout.columnsOf(cells)) >= min(2, len(r.header.headings)) {
			// Read on, the rows below would be taken for the columns above.
			return Row{}, fmt.Errorf("%s:%d: another table starts here, with other headings; "+
				"save it as a file of its own", r.records.name, line)
		}
		return row, nil
	}
}

func (r *Reader) read(line int, cells []string, fault error) Row {
	r.rows++
	row := Row{Number: r.rows, Line: line, Case: Case{maps.Clone(r.defaults.Samples), r.defaults.Say}}
	if fault == nil {
		fault = r.misfit(cells)
	}
	if fault != nil {
		row.Faults = []error{fmt.Errorf("%s:%d: %w", r.records.name, line, fault)}
		return row
	}
	for _, c := range r.header.columns {
		if err := c.set(&row.Case, c.cell(cells)); err != nil {
			row.Faults = append(row.Faults, fmt.Errorf("%s:%d: column %d (%s): %w",
				r.records.name, line, c.index+1, quote(r.header.headings[c.index]), err))
		}
	}
	return row
}

// misfit refuses a row whose cells cannot be lined up with the headings.
func (r *Reader) misfit(cells []string) error {
	want := len(r.header.headings)
	for r.header.headings[want-1] == "" && len(cells) > len(r.header.headings) {
		want-- // A header that ends in a separator has no column there to take up an extra cell.
	}
	if len(cells) > want && filled(cells[want:]) > 0 {
		return fmt.Errorf("the row has %d cells and the header has %d; put double quotes around any cell that holds %q",
			len(cells), len(r.header.headings), r.header.separator)
	}
	if len(cells) == 1 && r.header.columns[0].index > 0 {
		return errors.New("the row has one cell, and no input in it; separate its cells like the header, or remove it")
	}
	return nil
}

func (c column) set(to *Case, cell string) error {
	switch {
	case c.own != nil:
		return to.SetOwn(c.own, cell)
	case c.input == Wearing:
		worn, seen := Garments(cell)
		to.Set(signal.Sample{Signal: signal.Clothing, Kind: signal.Garments, Garments: worn}, seen)
	case c.input != Say:
		x, err := c.input.number(cell, c.unit)
		to.SetNumber(signal.Name(c.input), x)
		return err
	case !missing(cell):
		to.Say = cell
	}
	return nil
}
