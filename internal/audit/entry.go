package audit

import (
	"bytes"
	"encoding/json"
	"time"

	"fuzzysleec/internal/curtain"
	"fuzzysleec/internal/legend"
)

// The values of a line's "entry" key.
const (
	entryDecision = "decision"
	entryStep     = "step"
	entryNote     = "note"
	entryReload   = "reload"
)

// fileHeader is in the first line of each file.
type fileHeader struct {
	// Number counts the files of a log from 1.
	Number int `json:"number"`
	// KeepFiles says that rotation has deleted all but this many files, this one included. 0 says that it deleted none.
	KeepFiles int    `json:"keep_files"`
	Node      string `json:"node"`
}

// upkeep is what a line says about the log itself. Most lines have none of it.
type upkeep struct {
	File *fileHeader `json:"file,omitempty"`
	// Torn is the hash of the cut-off text that stands before this line.
	Torn string `json:"torn,omitempty"`
	// Lost counts the entries before this one that could not be written.
	Lost int `json:"lost,omitempty"`
}

// upkeepOf reads a line's upkeep, which stands before its entry.
func upkeepOf(f *frame) (u upkeep, err error) {
	if fields, _, _ := bytes.Cut(f.fields, []byte(`,"entry":`)); len(fields) > 0 {
		err = json.Unmarshal(append(append([]byte{'{'}, fields[1:]...), '}'), &u)
	}
	return u, err
}

// Note is something that happened to the node.
type Note struct {
	Time time.Time `json:"time"`
	Kind string    `json:"kind"`
	Text string    `json:"text"`
}

// reload is a note with the hashes that are in force after it.
type reload struct {
	Note
	RulesHash   string `json:"rules_hash,omitempty"`
	ProfileHash string `json:"profile_hash,omitempty"`
}

// Entry is what one line holds. At most one of Decision, Step and Note is set; a reload is a Note.
type Entry struct {
	Decision *curtain.Decision
	Step     *curtain.Step
	Note     *Note
	// Legend comes with the first decision of a file, and the first under new rules or a new profile.
	Legend *legend.Legend
}

// decodeEntry gives an empty Entry for a kind that a later release has added.
func decodeEntry(line []byte) (Entry, error) {
	var head struct {
		Entry  string         `json:"entry"`
		Legend *legend.Legend `json:"legend"`
	}
	err := json.Unmarshal(line, &head)
	e := Entry{Legend: head.Legend}
	switch head.Entry {
	case entryDecision:
		err = json.Unmarshal(line, &e.Decision)
	case entryStep:
		err = json.Unmarshal(line, &e.Step)
	case entryNote, entryReload:
		err = json.Unmarshal(line, &e.Note)
	}
	return e, err
}

// splice turns the object at buf[start:] into further fields of the line before it.
func splice(buf []byte, start int) []byte {
	buf[start] = ','
	return buf[:len(buf)-1]
}
