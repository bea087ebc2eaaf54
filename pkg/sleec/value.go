package sleec

import (
	"math"
	"strconv"
)

// Truth is a value of three-valued logic. Its zero value is Unknown.
type Truth uint8

// The three truth values.
const (
	Unknown Truth = iota
	False
	True
)

// Value returns t as the value of a boolean measure.
func (t Truth) Value() Value {
	if t != True && t != False {
		return Value{}
	}
	return Bool(t == True)
}

// String returns "true", "false" or "unknown".
func (t Truth) String() string { return t.Value().String() }

// Type is the kind of value that a measure takes.
type Type uint8

// The types of measure.
const (
	Boolean Type = iota + 1
	Numeric
	Scale
)

// String returns the type as a rule file spells it.
func (t Type) String() string {
	switch t {
	case Boolean:
		return "boolean"
	case Numeric:
		return "numeric"
	case Scale:
		return "scale"
	}
	return "unknown"
}

// Measure describes something about the world that rules can read.
type Measure struct {
	Name     string
	Type     Type
	Fuzzy    bool     // The file declares it as a vague word that needs descriptive data.
	Levels   []string // The levels of a scale, lowest first.
	Position Position // Where it is declared.
}

// Value is the value of a measure. Its zero value is unknown, and fits a measure of any type.
type Value struct {
	typ    Type
	number float64
	level  string
}

// Bool returns a value for a boolean measure.
func Bool(b bool) Value { return Value{typ: Boolean, number: bit(b)} }

// Number returns a value for a numeric measure. NaN and the infinities are unknown.
func Number(x float64) Value {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return Value{}
	}
	return Value{typ: Numeric, number: x}
}

// Level returns a value for a scale measure.
func Level(name string) Value { return Value{typ: Scale, level: name} }

// String returns the value in words, or "unknown".
func (v Value) String() string {
	switch v.typ {
	case Boolean:
		return strconv.FormatBool(v.number == 1)
	case Numeric:
		return formatNumber(v.number)
	case Scale:
		return v.level
	}
	return "unknown"
}

func formatNumber(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }
