package speech

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"sort"
	"strings"

	"go.yaml.in/yaml/v3"

	"fuzzysleec/internal/suggest"
)

// document reads the YAML of a language file and gathers its faults, each with its line.
type document struct {
	file   string
	faults []string
}

// line is one line of a value, with its number in the file.
type line struct {
	number int
	text   string
}

func (d *document) fault(number int, format string, args ...any) {
	message := fmt.Sprintf("%s:%d: %s", d.file, number, fmt.Sprintf(format, args...))
	if !slices.Contains(d.faults, message) {
		d.faults = append(d.faults, message)
	}
}

func (d *document) err() error {
	if len(d.faults) == 0 {
		return nil
	}
	return errors.New(strings.Join(d.faults, "\n"))
}

var yamlPrefix = regexp.MustCompile(`^(yaml: )?(line \d+: )?`)

// decode reads the first two documents of source.
func decode(source string) (first, second yaml.Node, err error) {
	decoder := yaml.NewDecoder(strings.NewReader(source))
	if err = decoder.Decode(&first); err == nil {
		err = decoder.Decode(&second)
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return first, second, err
}

// lineOf finds the line that brings about a syntax error. The error itself often names the start of the section.
func lineOf(syntax error, source string) int {
	lines := strings.SplitAfter(source, "\n")
	return 1 + sort.Search(len(lines)-1, func(i int) bool {
		_, _, err := decode(strings.Join(lines[:i+1], ""))
		return err != nil && err.Error() == syntax.Error()
	})
}

// root returns the top of the file, or nil after a fault.
func (d *document) root(source string) *yaml.Node {
	switch first, second, err := decode(source); {
	case err != nil:
		d.fault(lineOf(err, source), `%s; indent with spaces, and put patterns on the lines below "name: |"`,
			yamlPrefix.ReplaceAllString(err.Error(), ""))
	case len(first.Content) == 0:
		d.fault(1, "the file is empty; start from a copy of config/languages/en.yaml")
	case len(second.Content) > 0 && second.Content[0].Tag != "!!null":
		d.fault(second.Line, `a second document starts here; remove the "---"`)
	default:
		return first.Content[0]
	}
	return nil
}

// mapping returns the values of a node by key. With keys given, it must have those and no others.
func (d *document) mapping(node *yaml.Node, keys ...string) map[string]*yaml.Node {
	values := map[string]*yaml.Node{}
	if node.Kind != yaml.MappingNode {
		d.fault(node.Line, `expected keys and their values; write "key: value" lines, as in config/languages/en.yaml`)
		return values
	}
	for pair := range slices.Chunk(node.Content, 2) {
		switch key := pair[0]; {
		case values[key.Value] != nil:
			d.fault(key.Line, "%q is given twice; join the two", key.Value)
		case len(keys) > 0 && !slices.Contains(keys, key.Value):
			d.fault(key.Line, "unknown key %q; %s", key.Value, suggest.Fix(key.Value, keys))
		default:
			values[key.Value] = pair[1]
		}
	}
	for _, key := range keys {
		if values[key] == nil {
			d.fault(node.Line, "%q is missing; add it, as in config/languages/en.yaml", key)
		}
	}
	return values
}

// lines returns the lines of a text value, without blank lines and comments.
func (d *document) lines(node *yaml.Node) []line {
	if node.Kind != yaml.ScalarNode {
		d.fault(node.Line, `expected text; write "|" after the key, and the text on indented lines below it`)
		return nil
	}
	var found []line
	for i, text := range strings.Split(node.Value, "\n") {
		if node.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0 {
			i++
		}
		if text = strings.TrimSpace(text); text != "" && text[0] != '#' {
			found = append(found, line{node.Line + i, text})
		}
	}
	return found
}

// text returns a value that must not be blank, as one line.
func (d *document) text(node *yaml.Node) string {
	var texts []string
	for _, l := range d.lines(node) {
		texts = append(texts, l.text)
	}
	if len(texts) == 0 && node.Kind == yaml.ScalarNode {
		d.fault(node.Line, "the value is empty; write a sentence")
	}
	return strings.Join(texts, " ")
}
