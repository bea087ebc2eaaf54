// Package cdr reads and writes the Common Data Representation, in which ROS 2 sends its messages.
//
// A Go struct stands for a message: its fields are the message's, in order, and are named after them. A slice is a
// sequence, a time.Time or a time.Duration is its builtin_interfaces type, and a pointer is what it points to.
package cdr

import (
	"math"
	"reflect"
	"regexp"
	"strings"
	"time"
)

// Append adds the little-endian message that m points to, with its encapsulation header, to a buffer.
func Append(buf []byte, m any) []byte {
	w := NewWriter(buf)
	w.value(reflect.ValueOf(m))
	return w.Bytes
}

func (w *Writer) value(v reflect.Value) {
	kind := v.Kind()
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		w.Time(*v.Addr().Interface().(*time.Time))
	case v.Type() == reflect.TypeFor[time.Duration]():
		w.Time(time.Unix(0, v.Int()))
	case kind == reflect.Pointer:
		w.value(v.Elem())
	case kind == reflect.Struct:
		for i := range v.NumField() {
			w.value(v.Field(i))
		}
	case kind == reflect.Slice:
		w.Unsigned(uint64(v.Len()), 4)
		for i := range v.Len() {
			w.value(v.Index(i))
		}
	case kind == reflect.String:
		w.String(v.String())
	case kind == reflect.Bool && v.Bool():
		w.Unsigned(1, 1)
	case kind == reflect.Bool:
		w.Unsigned(0, 1)
	case kind == reflect.Float64:
		w.Unsigned(math.Float64bits(v.Float()), 8)
	case v.CanInt():
		w.Unsigned(uint64(v.Int()), int(v.Type().Size()))
	default:
		w.Unsigned(v.Uint(), int(v.Type().Size()))
	}
}

// Decode reads a message of either byte order, in CDR or XCDR2, into the struct that m points to. It ignores what
// follows the last field, because middlewares pad. It reuses the struct's slices, and any string that has not changed,
// so a caller that keeps a slice across calls must copy it. It never keeps the bytes. After an error the struct holds
// nothing of use.
func Decode(data []byte, messageType string, m any) error {
	var r Reader
	r.Start(data)
	r.value(reflect.ValueOf(m))
	return r.Finish(messageType)
}

var wordStart = regexp.MustCompile(`([a-z])([A-Z])`)

func (r *Reader) value(v reflect.Value) {
	kind := v.Kind()
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		*v.Addr().Interface().(*time.Time) = r.Stamp()
	case kind == reflect.Pointer:
		r.value(v.Elem())
	case kind == reflect.Struct:
		r.fields(v)
	case kind == reflect.Slice:
		r.items(v)
	case kind == reflect.String:
		text := r.Text()
		if v.String() != string(text) {
			v.SetString(string(text))
		}
	case kind == reflect.Bool:
		v.SetBool(r.Unsigned(1) != 0)
	case kind == reflect.Float64:
		v.SetFloat(math.Float64frombits(r.Unsigned(8)))
	case v.CanInt():
		v.SetInt(int64(r.Unsigned(int(v.Type().Size()))))
	default:
		v.SetUint(r.Unsigned(int(v.Type().Size())))
	}
}

func (r *Reader) fields(v reflect.Value) {
	end := r.BeginStruct()
	for i := 0; i < v.NumField() && !r.Failed(); i++ {
		r.value(v.Field(i))
		if r.Failed() {
			r.Within(strings.ToLower(wordStart.ReplaceAllString(v.Type().Field(i).Name, "${1}_$2")))
		}
	}
	r.End(end)
}

func (r *Reader) items(v reflect.Value) {
	item := v.Type().Elem().Kind()
	end := r.BeginList(item != reflect.Struct && item != reflect.String)
	v.SetLen(0)
	r.Each(r.Count(), func(i int) {
		v.Grow(1)
		v.SetLen(i + 1)
		r.value(v.Index(i))
	})
	r.End(end)
}

// Stamp reads a builtin_interfaces/Time, and gives the zero Time for one that was never set.
func (r *Reader) Stamp() time.Time {
	end := r.BeginStruct()
	seconds, nanoseconds := int32(r.Unsigned(4)), r.Unsigned(4)
	r.End(end)
	if seconds == 0 && nanoseconds == 0 {
		return time.Time{}
	}
	return time.Unix(int64(seconds), int64(nanoseconds))
}
