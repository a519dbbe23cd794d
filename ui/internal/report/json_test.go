package report

import "testing"

// Scripts rely on these keys: add to them, but rename none.
func TestJSONKeepsItsKeys(t *testing.T) {
	same(t, "file", render(t, chosen(t, class()), JSON), `{
  "title": "Spring seminars",
  "seed": 2027,
  "threshold": 5,
  "g1": 2.5,
  "g2": 5,
  "g3": 12,
  "partial": false,
  "proven": true,
  "assignment": [["ada","eco"],["ada","law"],["007","eco"],["cy wu","101"]],
  "unplaced": [],
  "no_wishes": [],
  "places": [
    {"task":"ada","task_name":"Ada Moreau","person":"ada","unit":"law","unit_name":"Law, Ethics and Data","rank":1,"dissatisfaction":0,"status":"placed","info":{"email":"ada@example.org"}},
    {"task":"ada","task_name":"Ada Moreau","person":"ada","unit":"eco","unit_name":"Économétrie","rank":2,"dissatisfaction":2.5,"status":"placed","info":{"email":"ada@example.org"}},
    {"task":"007","task_name":"Bo Ek","person":"007","unit":"eco","unit_name":"Économétrie","rank":1,"dissatisfaction":0,"status":"placed"},
    {"task":"cy wu","task_name":"cy wu","person":"cy wu","unit":"101","unit_name":"101","rank":2,"dissatisfaction":2.5,"status":"placed","info":{"email":"cy@example.org"}}
  ],
  "loads": [
    {"unit":"eco","unit_name":"Économétrie","load":2,"minimum":0,"capacity":1,"maximum":2,"extra":1,"cost":12,"closed":false},
    {"unit":"law","unit_name":"Law, Ethics and Data","load":1,"minimum":1,"capacity":2,"maximum":2,"extra":0,"cost":0,"closed":false},
    {"unit":"101","unit_name":"101","load":1,"minimum":0,"capacity":1,"maximum":1,"extra":0,"cost":0,"closed":false}
  ],
  "changes": [
    {"do":"raise","unit":"eco","cost":12,"note":"Room 204 is free"}
  ],
  "frontier_status": "complete",
  "frontier": [
    {"g1":2.5,"g2":5,"g3":12,"supported":true,"proven":true},
    {"g1":2.5,"g2":7.5,"g3":0,"supported":true,"proven":true}
  ]
}
`)
}

func TestJSONOfAPartialAssignment(t *testing.T) {
	says(t, render(t, blocked(t), JSON),
		`"threshold": null`, `"partial": true`, `"unplaced": ["ada","007"]`, `"no_wishes": ["di"]`, `"frontier_status": null`,
		`"unit":null,"unit_name":null,"rank":null,"dissatisfaction":null,"status":"no wishes"`)
}
