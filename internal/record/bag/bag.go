// Package bag reads rosbag2 recordings, in SQLite or MCAP, and never writes to them.
//
// It makes two passes. Open walks every file and trusts no index: it counts the messages, finds what is damaged, and
// notes the span of time in each block (an MCAP chunk, or a run of records or of pages). Read then merges the blocks in
// time order, and holds only the wanted messages of those that overlap.
package bag

import (
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// Limits, each far above real use. docs/limits.md states them.
const (
	maxMessage     = 16 << 20  // bytes of a message on a wanted topic, compressed or not
	maxHeld        = 128 << 20 // bytes held to put messages in order
	maxChunk       = 1 << 30   // bytes of an MCAP chunk, decompressed
	maxName        = 512       // bytes of the name of a topic or a type
	maxDefinition  = 64 << 10  // bytes of the text that defines a type; a longer one is not kept
	maxDefinitions = 1024      // types whose text is kept
	maxDamage      = 20        // faults that are described
)

// Bag is a recording that has been surveyed. One goroutine owns it. Its JSON keys are a released interface.
type Bag struct {
	Path string `json:"-"`
	// Files holds the paths of the storage files, in order.
	Files []string `json:"files"`
	// Storage is "mcap" or "sqlite3", or both with a comma between.
	Storage string `json:"storage"`
	// Topics is sorted by name. A name that was recorded with two types is there twice.
	Topics   []*Topic `json:"topics"`
	Messages int64    `json:"messages"`
	// Start and End are the first and last log times. They are zero when there are no messages.
	Start, End time.Time `json:"-"`
	// Definitions holds the .msg text of each type that the bag defines, with that of the types which it uses.
	Definitions map[string]string `json:"-"`
	// Damage describes what could not be read. Read may add to it.
	Damage []string `json:"damage,omitempty"`
	// Notes holds what else a user should know.
	Notes []string `json:"-"`

	progress Progress
	files    []*file
	blocks   []block
	// busy lists the spans in which anything was logged, in order.
	busy          []span
	byPublishTime bool
	// topics holds the one Topic that all files share for a name, type and format.
	topics map[Topic]*Topic
	codecs codecs
	spare  spares
}

// Topic is one topic, as the bag names it.
type Topic struct {
	Name     string `json:"name"`
	Type     string `json:"type"`
	Format   string `json:"serialization_format"`
	Messages int64  `json:"messages"`
	// Rewinds is set when a message was stored after one with a later log time.
	Rewinds bool `json:"-"`
}

// Progress is told often how much of a pass is done, from 0 to 1.
type Progress func(pass string, done float64)

// Open surveys a bag's folder, or one of its files. Damage is no error: see Partial. Progress may be nil.
func Open(path string, progress Progress) (*Bag, error) {
	b, err := open(path, progress, false)
	if err != nil || !b.Timeless() || b.Storage != "mcap" {
		return b, err
	}
	b.Close()
	published, err := open(path, progress, true)
	if err == nil && !published.Timeless() {
		published.note("every log time is 0, so the times at which the messages were published are used")
	}
	return published, err
}

func open(path string, progress Progress, byPublishTime bool) (*Bag, error) {
	b := &Bag{Path: path, progress: progress, topics: map[Topic]*Topic{}, Topics: []*Topic{}}
	b.Definitions, b.byPublishTime = map[string]string{}, byPublishTime
	if progress == nil {
		b.progress = func(string, float64) {}
	}
	stated, err := b.findFiles()
	if err == nil {
		err = b.survey()
	}
	if err != nil {
		b.Close()
		return nil, err
	}
	if !b.Partial() && stated > 0 && stated != b.Messages {
		b.note("%s lists %d messages, but the files hold %d", metadataName, stated, b.Messages)
	}
	slices.SortStableFunc(b.Topics, func(x, y *Topic) int { return strings.Compare(x.Name, y.Name) })
	return b, nil
}

// Partial reports whether some of the bag could not be read.
func (b *Bag) Partial() bool { return len(b.Damage) > 0 }

// Timeless reports whether the recorder gave every message the time 0.
func (b *Bag) Timeless() bool { return b.Messages > 1 && b.End.UnixNano() == 0 }

// Close frees the bag's open files and temporary space.
func (b *Bag) Close() {
	for _, f := range b.files {
		f.close()
	}
}

func (b *Bag) survey() error {
	ix := &index{bag: b, first: math.MaxInt64, last: math.MinInt64, latest: math.MinInt64}
	ix.batch.byPublishTime = b.byPublishTime
	var strangers []error
	for i, f := range b.files {
		ix.file, ix.number, ix.tallies = f, i, nil
		f.splitAt, f.first = ix.last, math.MaxInt64
		err := f.survey(ix)
		if len(b.files) > 1 {
			f.close() // So that one file at a time takes a descriptor and temporary space.
		}
		switch {
		case errors.As(err, new(unreadableError)):
			strangers = append(strangers, fmt.Errorf("%s: %w", f.path, err))
			ix.lose(err)
		case err != nil:
			return fmt.Errorf("%s: %w", f.path, err)
		}
		b.Files = append(b.Files, f.path)
	}
	if len(strangers) == len(b.files) {
		return errors.Join(strangers...)
	}
	b.joinSpans()
	if b.Messages > 0 {
		b.Start, b.End = time.Unix(0, ix.first), time.Unix(0, ix.last)
	}
	return nil
}

// An unreadableError is about a file of which nothing can be read. Beside files that can be, it counts as damage.
type unreadableError string

func (e unreadableError) Error() string { return string(e) }

func (b *Bag) note(format string, args ...any) {
	b.Notes = append(b.Notes, fmt.Sprintf(format, args...))
}

func (b *Bag) damage(path, problem string) {
	switch text := filepath.Base(path) + ": " + problem; {
	case slices.Contains(b.Damage, text):
	case len(b.Damage) < maxDamage:
		b.Damage = append(b.Damage, text)
	case len(b.Damage) == maxDamage:
		b.Damage = append(b.Damage, "there are more faults, which are not listed")
	}
}

func (b *Bag) define(messageType, encoding, text string) {
	if encoding == "ros2msg" && text != "" && len(text) < maxDefinition && len(b.Definitions) < maxDefinitions {
		b.Definitions[messageType] = text
	}
}

func (b *Bag) addStorage(name string) {
	if !strings.Contains(b.Storage, name) {
		b.Storage = strings.TrimPrefix(b.Storage+","+name, ",")
	}
}
