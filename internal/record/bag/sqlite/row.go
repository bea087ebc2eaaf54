package sqlite

import "fmt"

const (
	// maxColumns is how many of a row's first columns can be read.
	maxColumns = 16
	// maxText is the longest text that Texts returns.
	maxText = 1 << 16
	// maxPayload is SQLite's own limit on a row.
	maxPayload = 1<<31 - 1
)

// Row is one row of a table. It is valid only during the visit.
type Row struct {
	ID int64

	db *DB
	// local is the part of the row that is on its leaf. The rest of its size is on a chain of pages, from next on.
	local   []byte
	size    int
	next    uint32
	count   int
	columns [maxColumns]column
}

type column struct {
	serial       uint64
	offset, size int
}

// Rows visits the rows of one leaf, up to the first fault, such as IDs that do not rise. Visit must not call it again.
func (db *DB) Rows(leaf uint32, visit func(*Row) error) error {
	p, err := db.page(leaf, db.leaf)
	if err != nil {
		return err
	}
	if !p.leaf {
		return damaged(leaf)
	}
	r := &Row{db: db}
	for i := range p.cells() {
		before := r.ID
		sound := r.readCell(p.cell(i)) && r.readColumns()
		if !sound || i > 0 && r.ID <= before {
			return damaged(leaf)
		}
		if err := visit(r); err != nil {
			return err
		}
	}
	return nil
}

func (r *Row) readCell(cell []byte) bool {
	size, n := varint(cell)
	id, m := varint(cell[n:])
	if m == 0 || n == 0 || size > maxPayload {
		return false
	}
	cell = cell[n+m:]
	r.ID, r.size = int64(id), int(size)
	local := r.db.localSize(r.size)
	if local > len(cell) || local < r.size && local+4 > len(cell) {
		return false
	}
	if local < r.size {
		r.next = be.Uint32(cell[local:])
	}
	r.local = cell[:local]
	return true
}

// localSize returns how much of a row stays on its leaf.
func (db *DB) localSize(size int) int {
	most := db.usable - 35
	if size <= most {
		return size
	}
	least := (db.usable-12)*32/255 - 23
	if fill := least + (size-least)%(db.usable-4); fill <= most {
		return fill
	}
	return least
}

var numberSizes = [12]uint64{0, 1, 2, 3, 4, 6, 8, 8}

func (r *Row) readColumns() bool {
	end, n := varint(r.local)
	if n == 0 || end < uint64(n) || end > uint64(len(r.local)) {
		return false
	}
	header, offset := r.local[n:end], int(end)
	for r.count = 0; len(header) > 0 && r.count < maxColumns; r.count++ {
		serial, n := varint(header)
		size := (serial - 12) / 2
		if serial < 12 {
			size = numberSizes[serial]
		}
		if n == 0 || size > uint64(r.size-offset) {
			return false
		}
		r.columns[r.count] = column{serial, offset, int(size)}
		header, offset = header[n:], offset+int(size)
	}
	return len(header) > 0 || offset == r.size
}

// varint returns a number and its length, which is 0 when data ends too soon.
func varint(data []byte) (v uint64, n int) {
	for i, b := range data {
		if i == 8 {
			return v<<8 | uint64(b), 9
		}
		v = v<<7 | uint64(b&0x7f)
		if b < 0x80 {
			return v, i + 1
		}
	}
	return 0, 0
}

// Int returns a column that holds an integer.
func (r *Row) Int(i int) (v int64, ok bool) {
	c := &r.columns[i]
	switch {
	case i >= r.count:
		return 0, false
	case c.serial == 8 || c.serial == 9:
		return int64(c.serial - 8), true
	case c.serial == 0 || c.serial > 6:
		return 0, false
	}
	if c.offset+8 <= len(r.local) {
		return int64(be.Uint64(r.local[c.offset:])) >> (64 - 8*c.size), true
	}
	var raw [8]byte
	if r.read(c.offset, raw[:c.size]) != nil {
		return 0, false
	}
	return int64(be.Uint64(raw[:])) >> (64 - 8*c.size), true
}

// Len returns the length of a column that holds a blob or a text.
func (r *Row) Len(i int) (n int, ok bool) {
	return r.columns[i].size, i < r.count && r.columns[i].serial >= 12
}

// Copy fills dst, which must be no longer than Len, from a column.
func (r *Row) Copy(dst []byte, i int) error { return r.read(r.columns[i].offset, dst) }

// Texts returns some columns as text. One that holds none is empty.
func (r *Row) Texts(columns ...int) ([]string, error) {
	texts := make([]string, len(columns))
	for at, i := range columns {
		if n, ok := r.Len(i); ok {
			text := make([]byte, min(n, maxText))
			if err := r.Copy(text, i); err != nil {
				return nil, err
			}
			if r.db.wide != nil {
				text, _ = r.db.wide.NewDecoder().Bytes(text) // It replaces what is not valid.
			}
			texts[at] = string(text)
		}
	}
	return texts, nil
}

func (r *Row) read(offset int, dst []byte) error {
	pages := int64(r.db.filePages) + int64(len(r.db.log.frames))
	if int64(offset+len(dst)) > pages*int64(r.db.pageSize) {
		return ErrCut // The chain ends early, or runs in a circle.
	}
	for part, next := r.local, r.next; ; part, next = r.db.overflow[4:r.db.usable], be.Uint32(r.db.overflow) {
		skip := min(offset, len(part))
		dst, offset = dst[copy(dst, part[skip:]):], offset-skip
		if len(dst) == 0 {
			return nil
		}
		if err := r.db.read(next, r.db.overflow); err != nil {
			return err
		}
	}
}

// Whole returns an error unless every page of the row is there.
func (r *Row) Whole() error {
	seen, link := pageSet{}, r.db.overflow[:4]
	for left, next := r.size-len(r.local), r.next; left > 0; left, next = left-(r.db.usable-4), be.Uint32(link) {
		if !seen.add(next) {
			return fmt.Errorf("row %d is damaged", r.ID)
		}
		if err := r.db.read(next, link); err != nil {
			return err
		}
	}
	return nil
}
