package schema

import (
	"bytes"
	"math"
	"strconv"
	"time"

	"fuzzysleec/internal/ros/cdr"
)

// Value is what one field holds.
type Value struct {
	// Text is a view of the message's own bytes.
	Text []byte
	bits uint64
	Kind Kind
	size uint8
}

// Number returns a number, or a Bool as 0 or 1. A float32 gives the decimal that the sender wrote: 36.1, where a plain
// conversion gives 36.099998. A value that was sent exactly on a threshold then stays on it.
func (v Value) Number() float64 {
	switch {
	case v.Kind == Bool:
		return float64(min(v.bits, 1))
	case v.Kind == Signed:
		spare := 64 - 8*v.size
		return float64(int64(v.bits<<spare) >> spare)
	case v.Kind != Float:
		return float64(v.bits)
	case v.size == 8:
		return math.Float64frombits(v.bits)
	}
	var room [32]byte
	shortest := strconv.AppendFloat(room[:0], float64(math.Float32frombits(uint32(v.bits))), 'g', -1, 32)
	wide, _ := strconv.ParseFloat(string(shortest), 64)
	return wide
}

// Reader walks the messages of one type, and hands over the fields that are watched. It allocates nothing for a sound
// message. One goroutine owns it.
type Reader struct {
	*Type
	// Exact refuses a message that another layout may have written: one with bytes to spare, or with a string that does
	// not have exactly one NUL. A run of zeros in the wrong layout would otherwise pass for empty strings.
	Exact bool

	root watch
	// plain and xcdr2 are the plans for those encodings. Each is made when it is first needed.
	plain, xcdr2 []operation
	bytes        cdr.Reader
}

// watch says what is wanted of a field. Where nothing is wanted, there is none.
type watch struct {
	takers []taker
	stamp  *time.Time
	// fields holds the watches inside a message, by position.
	fields []*watch
	// item is the index of the list's item that is being read.
	item int
}

// taker wants a field whenever each list on the way to it is at a certain item.
type taker struct {
	take  func(Value)
	where []position
}

type position struct {
	list *watch
	item int
}

// NewReader returns a reader that watches nothing yet.
func NewReader(t *Type) *Reader { return &Reader{Type: t} }

// Watch has each Read call take with the field at path, and reports whether the type has that field. If the field is
// a message, take is called after all that is inside it.
func (r *Reader) Watch(path string, take func(Value)) bool {
	steps := r.follow(path)
	if steps != nil {
		w, where := r.watchOf(steps)
		w.takers = append(w.takers, taker{take, where})
	}
	return steps != nil
}

// watchOf returns the watch at the end of a path, and the items that the path picks on the way.
func (r *Reader) watchOf(steps []step) (w *watch, where []position) {
	w, r.plain, r.xcdr2 = &r.root, nil, nil
	for _, s := range steps {
		if w.fields == nil {
			w.fields = make([]*watch, len(s.holder.fields))
		}
		if w.fields[s.position] == nil {
			w.fields[s.position] = &watch{}
		}
		w = w.fields[s.position]
		if s.item != every {
			where = append(where, position{w, s.item})
		}
	}
	return w, where
}

// WatchStamp has each Read set *to from the message at prefix, as StampPath finds it. It is the zero Time for a stamp
// that was never set.
func (r *Reader) WatchStamp(prefix string, to *time.Time) {
	steps := r.follow(r.StampPath(prefix))
	if steps != nil {
		w, _ := r.watchOf(steps)
		w.stamp = to
	}
}

// longestPadding is the most bytes that a middleware adds to a message.
const longestPadding = 7

// Read walks one whole message. After an error, what was handed over is of no use.
func (r *Reader) Read(data []byte) error {
	r.bytes.Start(data)
	end := r.bytes.BeginStruct()
	if !r.bytes.Failed() {
		r.run(r.plan())
	}
	r.bytes.End(end)
	if r.Exact && r.bytes.Left() > longestPadding {
		r.bytes.Fail("the end", "%d bytes follow the last field, which fits no known release", r.bytes.Left())
	}
	return r.bytes.Finish(r.Name)
}

// plan returns the operations that read the message in hand.
func (r *Reader) plan() []operation {
	plan := &r.plain
	if r.bytes.XCDR2() {
		plan = &r.xcdr2
	}
	if *plan == nil {
		p := planner{xcdr2: r.bytes.XCDR2(), unwatched: map[*Type][]operation{}}
		*plan = p.fields(r.Type, &r.root, "")
	}
	return *plan
}

func (r *Reader) run(plan []operation) {
	for i := range plan {
		op := &plan[i]
		v := Value{Kind: op.kind, size: uint8(op.size)}
		switch op.code {
		case readNumber:
			v.bits = r.bytes.Unsigned(op.size)
		case readText:
			v.Text = r.text(op.kind)
		case readStamp:
			*op.watch.stamp = r.bytes.Stamp()
		case skipNumbers:
			r.bytes.Skip(int64(op.count), op.size)
		case readMessage:
			end := r.bytes.BeginStruct()
			r.run(op.inner)
			r.bytes.End(end)
		case readList:
			r.list(op)
		}
		if r.bytes.Failed() {
			r.bytes.Within(op.place)
			return
		}
		for j := range op.takers {
			if op.takers[j].wantsNow() {
				op.takers[j].take(v)
			}
		}
	}
}

func (r *Reader) list(op *operation) {
	end, n, item := r.bytes.BeginList(op.size > 0), op.count, &op.inner[0]
	if n == 0 {
		n = r.bytes.Count()
	}
	if op.watch == nil && item.code == skipNumbers {
		r.bytes.Skip(int64(n)*int64(item.count), item.size)
		return
	}
	r.bytes.Each(n, func(i int) {
		if op.watch != nil {
			op.watch.item = i
		}
		r.run(op.inner)
	})
	r.bytes.End(end)
}

func (r *Reader) text(kind Kind) []byte {
	if kind == wideString {
		if r.bytes.Count() > 0 {
			r.bytes.Fail("", "a wstring cannot be read unless it is empty")
		}
		return nil
	}
	text := r.bytes.Text()
	if r.Exact && (text == nil || bytes.IndexByte(text, 0) >= 0) {
		r.bytes.Fail("", "the string does not have exactly one NUL")
	}
	return text
}

func (t *taker) wantsNow() bool {
	for _, p := range t.where {
		if p.list.item != p.item {
			return false
		}
	}
	return true
}
