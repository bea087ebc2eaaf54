package signal

import (
	"encoding/json"
	"math"
	"strconv"

	"fuzzysleec/internal/norm/dressing"
	"fuzzysleec/internal/norm/phrase"
)

// Reading is one signal as it stands at some time. Its JSON keys are a released interface.
type Reading struct {
	Signal Name  `json:"input"`
	State  State `json:"state"`
	// Why says what is wrong when the state is not OK, and Detail is the same in the robot's language.
	Why    phrase.Phrase `json:"-"`
	Detail string        `json:"detail,omitempty"`
	// Value is 0 or 1 for a Boolean, and the rank of Level, from 0, for a Scale.
	Value Number `json:"value"`
	Level string `json:"level,omitempty"`
	// Age is the seconds since the reading was taken.
	Age Number `json:"age"`
	// Site is "skin" for a temperature that is not the body's own.
	Site string `json:"site,omitempty"`
	// PassedOver holds the odd samples of the last seconds, which did not count.
	PassedOver []PassedOver `json:"passed_over,omitempty"`
	// Garments belongs to the store, and is valid until its next sample.
	Garments []dressing.Garment `json:"-"`
}

// PassedOver is a sample that the rest of its stream did not bear out.
type PassedOver struct {
	State State  `json:"state"`
	Value Number `json:"value"`
	Age   Number `json:"age"`
	// Garments holds the labels of a frame.
	Garments []string `json:"garments,omitempty"`
}

// Usable returns the value that a decision may rest on, which is NaN unless the state is OK.
func (r *Reading) Usable() float64 {
	if r.State != OK {
		return math.NaN()
	}
	return float64(r.Value)
}

// Number is a float that may be unknown: NaN in Go, and null in JSON.
type Number float64

// NoNumber is the unknown Number.
var NoNumber = Number(math.NaN())

// Known reports whether there is a number.
func (n Number) Known() bool { return !math.IsNaN(float64(n)) && !math.IsInf(float64(n), 0) }

// MarshalJSON implements json.Marshaler.
func (n Number) MarshalJSON() ([]byte, error) {
	if !n.Known() {
		return []byte("null"), nil
	}
	size := math.Abs(float64(n))
	if size != 0 && (size < 1e-6 || size >= 1e21) {
		return json.Marshal(float64(n)) // It takes an exponent.
	}
	return strconv.AppendFloat(make([]byte, 0, 24), float64(n), 'f', -1, 64), nil
}

// UnmarshalJSON implements json.Unmarshaler.
func (n *Number) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		*n = NoNumber
		return nil
	}
	x, err := strconv.ParseFloat(string(data), 64)
	*n = Number(x)
	return err
}
