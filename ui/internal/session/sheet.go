package session

import (
	"errors"
	"path/filepath"
	"slices"

	"allot/model"
	"allot/model/sheet"
	"allot/model/tomlfile"
)

// Sheet is the one that the scenario was imported from, or last merged with.
type Sheet struct {
	Path   string // empty if it is not known
	digest string
}

// Sheet gives the scenario's sheet.
func (s *Session) Sheet() Sheet {
	origin := s.base.file.Origin
	if origin == nil {
		return Sheet{}
	}
	path, _ := origin.Paths(s.base.folder)
	return Sheet{path, origin.Digest}
}

// Changed reports whether the sheet is there, with another content. It may run on any goroutine.
func (s Sheet) Changed() bool {
	now := sheet.Digest(s.Path)
	return now != "" && s.digest != "" && now != s.digest
}

// Merge is a merge that is planned, and has altered nothing yet.
type Merge struct {
	*sheet.Merge
	path     string
	from, to *Version
}

// PlanMerge prepares to merge a sheet into the work as it is now. The result reads the sheet, on
// any goroutine. Mistakes in it are of type [sheet.Faults].
func (s *Session) PlanMerge(path string) func() (*Merge, error) {
	from := s.Version
	return func() (*Merge, error) {
		b := from.base
		work := tomlfile.Work{Changes: from.Changes, Origin: b.file.Origin}
		// The rest stays in the text, so that its comments do. A save brings it up to date.
		work.Decision, work.Published, work.Bookmarks = b.file.Decision, b.file.Problem.Published, b.file.Bookmarks
		planned, err := sheet.Merging{Sheet: path, File: b.file, Folder: b.folder, Work: work}.Plan()
		if err != nil {
			return nil, err
		}
		to, _ := from.on(b.merged(planned.File), from.Published, planned.File.Problem.Changes)
		return &Merge{planned, path, from, to}, nil
	}
}

// ApplyMerge carries a plan out as one undo step, which is not saved.
func (s *Session) ApplyMerge(m *Merge, withdrawMissing bool) error {
	if s.base != m.from.base || !slices.Equal(s.Changes, m.from.Changes) {
		return errors.New("the scenario has changed since the sheet was read; merge it again")
	}
	var withdrawals []model.Change
	if withdrawMissing {
		withdrawals = m.Withdrawals
	}
	next, _ := m.to.under(s.rule).on(m.to.base, s.Published, slices.Concat(m.to.Changes, withdrawals))
	s.advance("Merge "+filepath.Base(m.path), next.At(s.Threshold))
	return nil
}
