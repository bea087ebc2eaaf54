package text

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"fuzzysleec/internal/text/suggest"
)

// Node is a value in a YAML file. Its readers report what is wrong and return false, so that reading goes on.
type Node struct {
	Source *Source
	YAML   *yaml.Node
	// Line is that of the value's key, if it has one.
	Line int
	// Key is the last part of Path, which is as "dressing.threshold". Both are empty at the top.
	Key, Path string

	key *yaml.Node
}

// Readers holds the reader of each key of a mapping.
type Readers map[string]func(Node)

// Fault notes a fault in the value, under its path.
func (n Node) Fault(format string, args ...any) {
	n.Source.Fault(n.Line, "%s", strings.TrimPrefix(n.Path+": "+fmt.Sprintf(format, args...), ": "))
}

// IsBlank reports whether nothing at all is written for the value.
func (n Node) IsBlank() bool {
	return n.YAML.Kind == yaml.ScalarNode && n.YAML.Style == 0 && n.YAML.Value == ""
}

// IsNull reports whether the value is blank, "null" or "~".
func (n Node) IsNull() bool { return n.YAML.Kind == yaml.ScalarNode && n.YAML.ShortTag() == "!!null" }

// IsMapping reports whether the value has keys.
func (n Node) IsMapping() bool { return n.YAML.Kind == yaml.MappingNode }

// Pairs returns a mapping's values, repeats included, and reports nothing. Those that it merges with "<<" come first,
// so that its own win. Any other kind of value has none.
func (n Node) Pairs() []Node {
	var merged, own []Node
	for i := 0; n.IsMapping() && i < len(n.YAML.Content); i += 2 {
		key, value := n.YAML.Content[i], n.YAML.Content[i+1]
		if key.ShortTag() != "!!merge" || value.Kind == yaml.ScalarNode {
			path := strings.TrimPrefix(n.Path+"."+key.Value, ".")
			own = append(own, Node{n.Source, value, key.Line, key.Value, path, key})
			continue
		}
		bases := []*yaml.Node{value}
		if value.Kind == yaml.SequenceNode {
			bases = value.Content
		}
		for _, base := range slices.Backward(bases) {
			merged = append(merged, Node{Source: n.Source, YAML: base, Path: n.Path}.Pairs()...)
		}
	}
	return append(merged, own...)
}

// Child looks ahead for one key, and reports nothing.
func (n Node) Child(key string) (Node, bool) {
	for _, value := range n.Pairs() {
		if value.Key == key {
			return value, true
		}
	}
	return Node{}, false
}

// Entries visits a mapping in the order written, and refuses a repeated key. An empty section has no entries.
func (n Node) Entries(visit func(key string, value Node)) {
	if !n.IsMapping() && !n.IsNull() {
		n.Fault(`needs lines of the form "key: value", with a space after the colon`)
	}
	seen, pairs := map[string]int{}, n.Pairs()
	for i := 0; i < len(pairs) && !n.Source.Faults.Full(); i++ {
		switch value := pairs[i]; {
		case i+1 < len(pairs) && splitByComma(value.YAML, pairs[i+1].key):
			i++
			value.decimalComma(value.YAML.Value + "," + pairs[i].Key)
		case value.key.Kind != yaml.ScalarNode:
			value.Fault("a key must be a plain name; remove the brackets around it")
		case seen[value.Key] != 0:
			value.Repeated(seen[value.Key])
		default:
			seen[value.Key] = value.Line
			visit(value.Key, value)
		}
	}
}

// Repeated reports that an earlier line sets the same thing.
func (n Node) Repeated(line int) { n.Fault("is already set on line %d; keep only one", line) }

// Fields visits a mapping whose keys are fixed.
func (n Node) Fields(readers Readers) {
	n.Entries(func(key string, value Node) {
		if read, ok := readers[key]; ok {
			read(value)
		} else {
			value.Fault("unknown key %q; %s", key, suggest.Fix(key, slices.Sorted(maps.Keys(readers))))
		}
	})
}

// Items returns the values in a list.
func (n Node) Items() (items []Node) {
	if n.YAML.Kind != yaml.SequenceNode {
		n.Fault(`needs a list; write [a, b], or start each line with "- "`)
		return nil
	}
	for _, item := range n.YAML.Content {
		items = append(items, Node{Source: n.Source, YAML: item, Line: item.Line, Key: n.Key, Path: n.Path})
	}
	return items
}

// EachText visits a list of plain values.
func (n Node) EachText(visit func(text string, item Node)) {
	for _, item := range n.Items() {
		text, ok := item.Text()
		if ok {
			visit(text, item)
		}
	}
}

// Text reads a single value as it is written.
func (n Node) Text() (string, bool) {
	switch {
	case n.IsNull():
		n.Fault("has no value; give one, or remove the line")
	case n.YAML.Kind != yaml.ScalarNode:
		n.Fault("needs a single value; remove the list or the keys under it")
	default:
		return strings.TrimSpace(n.YAML.Value), true
	}
	return "", false
}

// Choose sets *into to the option that n names.
func Choose[V any](n Node, options map[string]V, into *V) {
	name, ok := n.Text()
	if option, known := options[name]; ok && known {
		*into = option
	} else if ok {
		n.Fault("%q is not known; %s", name, suggest.Fix(name, slices.Sorted(maps.Keys(options))))
	}
}
