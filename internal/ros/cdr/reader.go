package cdr

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math/bits"
	"strings"
)

// A message starts with two bytes that name its encoding and two of options. Alignment counts from their end.
const encapsulationSize = 4

// encoding is how the bytes are laid out. XCDR2 aligns to four bytes at most, and puts a size before each list whose
// items are not plain numbers. Its delimited form also puts one before each struct.
type encoding struct {
	// alignment is the most that a number is aligned to. It is 0 for an encoding that is not known.
	alignment        int
	xcdr2, delimited bool
}

// encodings is indexed by the encoding's number with its last bit cleared; that bit is set for little-endian bytes.
// The RTPS standard and the XTypes standard number XCDR2 differently.
var encodings = [256]encoding{
	0x00: {alignment: 8},
	0x06: {alignment: 4, xcdr2: true},
	0x10: {alignment: 4, xcdr2: true},
	0x08: {alignment: 4, xcdr2: true, delimited: true},
	0x14: {alignment: 4, xcdr2: true, delimited: true},
}

const littleEndian = 1

// MaxItems is the most items that are read from one sequence.
const MaxItems = 100_000

// Error says where a message stopped making sense.
type Error struct {
	Type    string // as "fuzzy_sleec/msg/Clothing"
	Field   string // as "garments[2].label"
	Problem string
}

func (e *Error) Error() string {
	return fmt.Sprintf("malformed %s: %s: %s", e.Type, e.Field, e.Problem)
}

// Reader walks one message. The first fault sticks, and later reads give zeros.
type Reader struct {
	encoding
	body      []byte
	pos       int
	bigEndian bool
	fault     *Error
}

// Start starts on a whole message.
func (r *Reader) Start(data []byte) {
	*r = Reader{encoding: encodings[0]}
	switch {
	case len(data) < encapsulationSize:
		r.Fail("encapsulation", "needs 4 bytes, has %d", len(data))
	case data[0] != 0 || encodings[data[1]&^littleEndian].alignment == 0:
		r.Fail("encapsulation", "0x%02x%02x is not plain CDR or XCDR2", data[0], data[1])
	default:
		r.encoding, r.bigEndian = encodings[data[1]&^littleEndian], data[1]&littleEndian == 0
		r.body = data[encapsulationSize:]
	}
}

// Fail notes a fault, and ends the walk. The field may be "", for Within to name.
func (r *Reader) Fail(field, format string, args ...any) {
	if r.fault == nil {
		r.fault = &Error{Field: field, Problem: fmt.Sprintf(format, args...)}
	}
	r.pos = len(r.body)
}

// Failed reports whether there has been a fault.
func (r *Reader) Failed() bool { return r.fault != nil }

// Within adds the name of what has just been read to the place of a fault, if there has been one.
func (r *Reader) Within(name string) {
	if r.fault != nil {
		r.fault.within(name)
	}
}

func (e *Error) within(name string) {
	e.Field = strings.ReplaceAll(strings.Trim(name+"."+e.Field, "."), ".[", "[")
}

// Finish returns the first fault, if there was one.
func (r *Reader) Finish(messageType string) error {
	if r.fault == nil {
		return nil
	}
	r.fault.Type, r.fault.Field = messageType, cmp.Or(r.fault.Field, "the whole")
	return r.fault
}

// XCDR2 reports whether the message is in that encoding.
func (r *Reader) XCDR2() bool { return r.xcdr2 }

// Left returns how many bytes have not been read.
func (r *Reader) Left() int { return len(r.body) - r.pos }

func (r *Reader) short(needed int64) { r.Fail("", "needs %d bytes, has %d", needed, r.Left()) }

// align moves to where a number of the given size starts.
func (r *Reader) align(size int) {
	spare := min(size, r.alignment) - 1
	r.pos = min(len(r.body), (r.pos+spare)&^spare)
}

// Skip passes over n numbers of one size.
func (r *Reader) Skip(n int64, size int) {
	if n > 0 {
		r.align(size)
	}
	if n*int64(size) > int64(r.Left()) {
		r.short(n * int64(size))
		return
	}
	r.pos += int(n) * size
}

// Unsigned reads the bits of a number of one, two, four or eight bytes.
func (r *Reader) Unsigned(size int) uint64 {
	r.align(size)
	b := r.body[r.pos:]
	if size > len(b) {
		r.short(int64(size))
		return 0
	}
	r.pos += size
	var v uint64
	switch size {
	case 1:
		v = uint64(b[0])
	case 2:
		v = uint64(binary.LittleEndian.Uint16(b))
	case 4:
		v = uint64(binary.LittleEndian.Uint32(b))
	case 8:
		v = binary.LittleEndian.Uint64(b)
	}
	if r.bigEndian {
		return bits.ReverseBytes64(v) >> (64 - 8*size)
	}
	return v
}

// Count reads a length, and refuses one whose items cannot all be there.
func (r *Reader) Count() int {
	n := r.Unsigned(4)
	if n > uint64(r.Left()) {
		r.Fail("", "length %d does not fit in the %d bytes left", n, r.Left())
		return 0
	}
	return int(n)
}

// Text reads a string, and returns a view of the message's own bytes.
func (r *Reader) Text() []byte {
	n := r.Count()
	text := r.body[r.pos : r.pos+n]
	r.pos += n
	if len(text) == 0 { // Some writers give an empty string no terminator.
		return nil
	}
	if text[len(text)-1] != 0 {
		r.Fail("", "the string does not end in NUL")
		return nil
	}
	return text[:len(text)-1]
}

// Each calls read for each of the n items of a list, until there is a fault.
func (r *Reader) Each(n int, read func(i int)) {
	if n > MaxItems {
		r.Fail("", "has %d items, over the limit of %d", n, MaxItems)
	}
	for i := 0; i < n && r.fault == nil; i++ {
		read(i)
		if r.fault != nil {
			r.fault.within(fmt.Sprintf("[%d]", i))
		}
	}
}

// unsized is the end of something that the encoding gives no size.
const unsized = -1

// BeginStruct starts on a struct, and returns what End needs.
func (r *Reader) BeginStruct() (end int) { return r.begin(r.delimited) }

// BeginList starts on an array or a sequence, and returns what End needs.
func (r *Reader) BeginList(ofNumbers bool) (end int) { return r.begin(r.xcdr2 && !ofNumbers) }

func (r *Reader) begin(sized bool) (end int) {
	if !sized {
		return unsized
	}
	size := r.Count()
	return r.pos + size
}

// End finishes a struct or a list. It passes over any fields that a later release has added at the end.
func (r *Reader) End(end int) {
	switch {
	case end == unsized || r.fault != nil:
	case r.pos > end:
		r.Fail("", "runs %d bytes past its own size", r.pos-end)
	default:
		r.pos = end
	}
}
