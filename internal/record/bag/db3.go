package bag

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"fuzzysleec/internal/record/bag/sqlite"
)

const leavesPerBlock = 64

// db3 is rosbag2's SQLite storage. A block is a range of leaves.
type db3 struct {
	db     *sqlite.DB
	leaves []uint32
	// channels is by topic ID. Channel 0 is for the IDs that are not listed.
	channels map[int64]uint16
	// The places of a message's columns, which a tool that rewrote the bag may have moved.
	topicColumn, timeColumn, dataColumn int
}

func (d *db3) release() { d.db = nil }

func (d *db3) survey(f *file, ix *index) (err error) {
	d.db, err = sqlite.Open(f.data, f.log)
	if err != nil {
		ix.lose(err)
		return nil
	}
	tables, err := d.db.Tables()
	topics, messages := tables["topics"], tables["messages"]
	topicColumns := topics.Columns("id", "name", "type")
	messageColumns := messages.Columns("topic_id", "timestamp", "data")
	if topicColumns == nil || messageColumns == nil {
		err = cmp.Or(d.db.Fault, err)
		if err == nil {
			return unreadableError("this is no bag: it is a SQLite database without rosbag2's tables")
		}
		ix.lose(err)
		return nil
	}
	d.topicColumn, d.timeColumn, d.dataColumn = messageColumns[0], messageColumns[1], messageColumns[2]
	topicColumns = append(topicColumns, topics.Columns("serialization_format")...)
	if err := d.nameTopics(topics.Root, topicColumns, ix); err != nil {
		ix.lose(err)
	}
	d.readDefinitions(tables["message_definitions"], ix.bag)
	d.leaves, err = d.db.Leaves(messages.Root)
	fault := cmp.Or(d.db.Fault, err)
	if fault != nil {
		d.leaves = d.db.Salvage(func(r *sqlite.Row) bool { _, _, _, ok := d.readRow(r); return ok })
	}
	holes := d.surveyRows(ix, fault)
	if fault != nil && (holes == 0 || d.db.Fault != nil) {
		ix.lose(fault)
	}
	ix.finish()
	return nil
}

// nameTopics reads the columns of the ID, the name, the type and perhaps the format.
func (d *db3) nameTopics(root uint32, columns []int, ix *index) error {
	d.channels = map[int64]uint16{}
	return d.db.Scan(root, func(r *sqlite.Row) error {
		id, stored := r.Int(columns[0])
		if !stored { // An INTEGER PRIMARY KEY is the row's own ID.
			id = r.ID
		}
		text, err := r.Texts(columns[1:]...)
		text = append(text, "")
		switch {
		case err != nil:
			return err
		case len(d.channels) == math.MaxUint16 || max(len(text[0]), len(text[1]), len(text[2])) > maxName:
			return fmt.Errorf("topic %d is past the limit of %d topics, or of %d bytes in a name",
				id, math.MaxUint16, maxName)
		case d.channels[id] != 0:
			return fmt.Errorf("topic %d is listed twice", id)
		}
		d.channels[id] = uint16(len(d.channels) + 1)
		ix.name(d.channels[id], Topic{Name: text[0], Type: text[1], Format: text[2]})
		return nil
	})
}

// readDefinitions reads what it can of a table that only schema 4 has. A replay says so if it needs one that is lost.
func (d *db3) readDefinitions(table sqlite.Table, into *Bag) {
	columns := table.Columns("topic_type", "encoding", "encoded_message_definition")
	if columns == nil {
		return
	}
	_ = d.db.Scan(table.Root, func(r *sqlite.Row) error {
		text, err := r.Texts(columns...)
		if err == nil {
			into.define(text[0], text[1], text[2])
		}
		return err
	})
}

// surveyRows indexes the leaves, and returns the number of holes. In a file with a fault, a skipped row ID is one.
func (d *db3) surveyRows(ix *index, fault error) (holes int) {
	var from, at, lastID int64
	var fresh bool // No row of this leaf has been seen.
	visit := func(r *sqlite.Row) error {
		if fault != nil {
			if fresh && lastID != 0 && r.ID <= lastID {
				return errors.New("a page repeats earlier rows")
			}
			if fresh && lastID != 0 && r.ID != lastID+1 {
				ix.commit(from, at)
				ix.lose(fault)
				from, holes = at, holes+1
			}
			if err := r.Whole(); err != nil {
				return err
			}
		}
		fresh, lastID = false, r.ID
		return d.add(r, &ix.batch)
	}
	for ; at < int64(len(d.leaves)); at++ {
		fresh = true
		err := d.db.Rows(d.leaves[at], visit)
		if err != nil || at+1-from == leavesPerBlock {
			ix.commit(from, at+1)
			ix.report("reading", float64(at)/float64(len(d.leaves)))
			from = at + 1
		}
		if err != nil {
			ix.lose(err)
		}
	}
	ix.commit(from, at)
	return holes
}

func (d *db3) load(f *file, b *block, into *batch) (err error) {
	if d.db == nil {
		d.db, err = sqlite.Open(f.data, f.log)
		if err != nil {
			return err
		}
	}
	visit := func(r *sqlite.Row) error { return d.add(r, into) }
	for _, leaf := range d.leaves[b.from:b.to] {
		if err := d.db.Rows(leaf, visit); err != nil {
			return err
		}
	}
	return nil
}

func (d *db3) add(r *sqlite.Row, into *batch) error {
	topic, time, size, ok := d.readRow(r)
	if !ok {
		return fmt.Errorf("row %d is damaged", r.ID)
	}
	before := len(into.entries)
	data, err := into.add(d.channels[topic], time, int64(size))
	if len(data) > 0 {
		if err = r.Copy(data, d.dataColumn); err != nil {
			into.undo(before)
		}
	}
	return err
}

func (d *db3) readRow(r *sqlite.Row) (topic, time int64, size int, ok bool) {
	topic, hasTopic := r.Int(d.topicColumn)
	time, hasTime := r.Int(d.timeColumn)
	size, hasData := r.Len(d.dataColumn)
	return topic, time, size, hasTopic && hasTime && hasData
}
