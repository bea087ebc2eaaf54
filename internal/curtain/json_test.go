package curtain_test

import (
	"encoding/json"
	"math"
	"reflect"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"fuzzysleec/internal/curtain"
)

// fillAnyhow sets every field, so that one added to Decision and not to AppendJSON fails the test.
func fillAnyhow(t *rapid.T, v reflect.Value) {
	switch field := v.Addr().Interface().(type) {
	case *time.Time:
		if rapid.Bool().Draw(t, "dated") {
			zone := time.FixedZone("", 900*rapid.IntRange(-48, 56).Draw(t, "zone"))
			*field = time.Unix(0, rapid.Int64Min(0).Draw(t, "time")).In(zone)
		}
	case *curtain.Answer:
		*field = curtain.Answer(rapid.IntRange(0, 2).Draw(t, "answer"))
	case *curtain.Number:
		edges := rapid.SampledFrom([]float64{math.NaN(), math.Inf(1), math.Copysign(0, -1), 1e-6, 1e-7, 1e9, 1e21, 70, -3})
		*field = curtain.Number(rapid.OneOf(rapid.Float64(), edges).Draw(t, "number"))
	case *float64:
		*field = rapid.Float64().Draw(t, "float")
	case *bool:
		*field = rapid.Bool().Draw(t, "bool")
	default:
		fillParts(t, v)
	}
}

func fillParts(t *rapid.T, v reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		edges := rapid.SampledFrom([]string{"", "38 °C", "a\u2028", "\xff", "\xe2\x80", "\uFFFD", "<b>&", "\x7f", `"\`})
		v.SetString(rapid.OneOf(rapid.String(), edges).Draw(t, "text"))
	case reflect.Slice:
		if n := rapid.IntRange(-1, 3).Draw(t, "length"); n >= 0 {
			v.Set(reflect.MakeSlice(v.Type(), n, n))
		}
		for i := range v.Len() {
			fillAnyhow(t, v.Index(i))
		}
	default:
		for i := range v.NumField() {
			if v.Field(i).CanSet() {
				fillAnyhow(t, v.Field(i))
			}
		}
	}
}

func TestAppendJSONGivesTheBytesOfEncodingJSON(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var d curtain.Decision
		fillAnyhow(t, reflect.ValueOf(&d).Elem())
		want, err := json.Marshal(&d)
		require.NoError(t, err)
		require.Equal(t, "kept"+string(want), string(d.AppendJSON([]byte("kept"))))
	})
}
