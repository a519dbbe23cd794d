package filing

import (
	"path/filepath"

	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// Reload reads the scenario again, and then looks whether the sheet that it came from has changed.
func Reload() intent.Intent {
	return intent.Errand{Doing: "Reading the file", Prepare: func(s *session.Session) func() intent.Intent {
		doc := s.Document
		return func() intent.Intent {
			fresh, err := doc.Reread()
			if err != nil {
				return intent.Page("The file cannot be read, so nothing has changed here", widget.PlainText(err.Error()),
					intent.On("mend it in your editor", intent.Edit{Path: doc.Name, Then: Reload()}, "ctrl+e"))
			}
			return intent.All{intent.Reload{Document: fresh}, checkSheet()}
		}
	}}
}

// Edit opens the scenario in her editor, and reloads it when she is done.
func Edit(v *scene.View) intent.Intent { return intent.Edit{Path: v.Document.Name, Then: Reload()} }

func checkSheet() intent.Intent {
	return intent.Errand{Doing: "Looking at the sheet", Prepare: func(s *session.Session) func() intent.Intent {
		sheet := s.Sheet()
		return func() intent.Intent {
			if !sheet.Changed() {
				return nil
			}
			return intent.Question("The sheet has changed", filepath.Base(sheet.Path)+" has changed since it was imported.",
				intent.On("see who is new, changed or missing", planMerge(sheet.Path), "y", "enter"), intent.On("not now", nil, "n", "esc"))
		}
	}}
}
