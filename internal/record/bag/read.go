package bag

import (
	"cmp"
	"container/heap"
	"errors"
	"fmt"
	"slices"
	"time"
)

// Lost is the Want of a Message that is none: it marks the time after which some messages could not be read.
const Lost = -1

// Message is one recorded message. It is valid only during the visit.
type Message struct {
	// Want is the index of its topic in the call to Read, or Lost.
	Want int
	// Time is the log time, in nanoseconds since the epoch.
	Time int64
	// Data is empty when the message is there but cannot be read.
	Data []byte
	// Repeat says whether the recorder wrote it again at the start of a split.
	Repeat Repeat
}

// Read visits the messages of the wanted topics in time order, and at equal times as they were stored, until visit
// returns an error.
func (b *Bag) Read(wants []*Topic, visit func(*Message) error) error {
	m := merge{bag: b, wants: wants, files: map[*file]*reading{}}
	m.plan()
	defer func() {
		for _, c := range m.open {
			b.spare.keep(c)
		}
	}()
	var next Message
	for {
		for m.next < len(m.order) && (len(m.open) == 0 || b.blocks[m.order[m.next]].start <= m.open[0].head().time) {
			if err := m.admit(); err != nil {
				return fmt.Errorf("%s: %w", b.Path, err)
			}
		}
		if len(m.open) == 0 {
			return nil
		}
		m.fill(&next, m.open[0])
		if err := visit(&next); err != nil {
			return err
		}
		m.step()
	}
}

// merge is one call of Read.
type merge struct {
	bag   *Bag
	wants []*Topic
	files map[*file]*reading
	// order lists the blocks to load by their start, and next is the first that has not been.
	order []int
	next  int
	open  cursors
	held  int
	// recent is by wanted topic. It is nil in a bag with no splits.
	recent []recent
}

// reading is what a merge needs of one file.
type reading struct {
	routes   []route
	channels uint64
	blocks   int
}

func (m *merge) plan() {
	if len(m.bag.files) > 1 {
		m.recent = make([]recent, len(m.wants))
	}
	for _, f := range m.bag.files {
		r := &reading{routes: make([]route, len(f.topics))}
		for channel, topic := range f.topics {
			i := slices.Index(m.wants, topic)
			if i >= 0 {
				r.routes[channel] = route{true, int32(i)}
				r.channels |= 1 << (channel % 64)
			}
		}
		m.files[f] = r
	}
	for i, b := range m.bag.blocks {
		r := m.files[b.file]
		if b.channels&r.channels != 0 {
			r.blocks++
		} else if b.count > 0 {
			continue
		}
		m.order = append(m.order, i)
	}
	blocks := m.bag.blocks
	slices.SortStableFunc(m.order, func(x, y int) int { return cmp.Compare(blocks[x].start, blocks[y].start) })
}

// admit loads the next block.
func (m *merge) admit() error {
	c := m.bag.spare.take()
	c.block = m.order[m.next]
	m.next++
	m.report()
	b := &m.bag.blocks[c.block]
	if b.count == 0 {
		c.markLoss(b.start)
	} else if err := m.load(b, c); err != nil {
		return err
	}
	if len(c.entries) == 0 {
		m.bag.spare.keep(c)
		return nil
	}
	m.held += c.bytes()
	if m.held > maxHeld {
		return errTooMuchHeld
	}
	if !slices.IsSortedFunc(c.entries, compareEntries) {
		slices.SortStableFunc(c.entries, compareEntries)
	}
	heap.Push(&m.open, c)
	return nil
}

func (m *merge) report() { m.bag.progress("replaying", float64(m.next)/float64(len(m.order))) }

func (m *merge) load(b *block, c *cursor) error {
	f, r := b.file, m.files[b.file]
	if err := f.open(&m.bag.codecs, func(float64) { m.report() }); err != nil {
		return err
	}
	c.routes, c.left, c.byPublishTime = r.routes, b.count, m.bag.byPublishTime
	err := f.storage.load(f, b, &c.batch)
	switch {
	case errors.Is(err, errTooMuchHeld):
		return err
	case err != nil && c.left > 0: // A fault after the sound messages is known from the survey.
		m.bag.damage(f.path, err.Error())
		last := b.start
		for _, e := range c.entries {
			last = max(last, e.time)
		}
		c.markLoss(last)
	}
	r.blocks--
	if r.blocks == 0 && len(m.files) > 1 {
		f.close()
	}
	return nil
}

func (m *merge) fill(message *Message, c *cursor) {
	e, from := c.head(), m.bag.blocks[c.block].file
	var data []byte
	err := errLongMessage
	if e.size >= 0 {
		data, err = m.bag.codecs.expand(c.data[e.offset : e.offset+e.size])
	}
	if err != nil {
		topic, logged := m.wants[e.topic].Name, Stamp(time.Unix(0, e.time))
		m.bag.damage(from.path, fmt.Sprintf("the message on %s at %s %v", topic, logged, err))
	}
	repeat := Original
	if m.recent != nil && e.topic != Lost {
		repeat = m.recent[e.topic].add(data, e.time, from)
	}
	message.Want, message.Time, message.Data, message.Repeat = int(e.topic), e.time, data, repeat
}

// step moves past the earliest message.
func (m *merge) step() {
	c := m.open[0]
	c.at++
	switch {
	case c.at == len(c.entries):
		heap.Pop(&m.open)
		m.held -= c.bytes()
		m.bag.spare.keep(c)
	case len(m.open) > 1:
		heap.Fix(&m.open, 0)
	}
}

func compareEntries(a, b entry) int {
	return cmp.Compare(a.time, b.time)
}

// cursor is a loaded block.
type cursor struct {
	batch
	block, at int
}

func (c *cursor) head() *entry { return &c.entries[c.at] }

func (c *cursor) markLoss(after int64) {
	c.entries = append(c.entries, entry{time: after, topic: Lost})
}

// spares holds cursors whose memory can be used again. Two will do, since a block mostly overlaps only the next.
type spares []*cursor

func (s *spares) keep(c *cursor) {
	if len(*s) < 2 {
		*s = append(*s, c)
	}
}

func (s *spares) take() *cursor {
	if len(*s) == 0 {
		return &cursor{}
	}
	c := (*s)[len(*s)-1]
	*s, c.at = (*s)[:len(*s)-1], 0
	c.reset()
	return c
}

// cursors is a heap, with the earliest message on top.
type cursors []*cursor

func (h cursors) Len() int      { return len(h) }
func (h cursors) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *cursors) Push(c any)   { *h = append(*h, c.(*cursor)) }

func (h cursors) Less(i, j int) bool {
	return cmp.Or(compareEntries(*h[i].head(), *h[j].head()), h[i].block-h[j].block) < 0
}

func (h *cursors) Pop() any {
	last := len(*h) - 1
	c := (*h)[last]
	(*h)[last], *h = nil, (*h)[:last]
	return c
}
