package vocab

import (
	"slices"
	"strings"
)

// RuleRole is what a header says about a rule beyond the paper.
type RuleRole int

// The roles of rules. Those from Weight on belong to a sheet of wishes.
const (
	NoRule RuleRole = iota
	Hours           // perhaps with their days
	Days
	Start
	End
	Slot
	Section
	Supervisor
	Room
	Optional
	RunningCost
	SupervisorLimit
	Weight
	Team
)

const supervisorWords = `supervisor supervisors advisor adviser teacher instructor lecturer professor tutor mentor staff
	encadrant encadrante enseignant enseignante directeur professeur tuteur betreuer betreuerin betreuung dozent dozentin
	lehrer lehrkraft leitung profesor docente relatore begeleider docent`

var (
	ruleRoles = tableOf(int(Hours),
		`time times hours meets meeting meetings meetingtime meetingtimes meetingpattern classtime schedule when timetable
		 daytime daystimes dayandtime daysandtimes datetime dateandtime horaire horaires heure heures
		 zeit zeiten uhrzeit termin termine horario orario tijd`,
		`day days weekday meetingdays date jour jours tag tage wochentag datum dia dias giorno dag`,
		`start starts starttime begin begins begintime from debut heuredebut beginn von anfang inicio`,
		`end ends endtime until to finish fin heurefin ende bis`,
		`timeslot block timeblock period creneau plage schiene zeitfenster`,
		`section sec sectionno sectionnumber sectioncode parallelgruppe seccion`,
		supervisorWords,
		`room location venue salle lieu raum ort aula`,
		`optional cancellable cancelable maybecancelled canbecancelled maybecanceled canbecanceled maycancel
		 facultatif facultative annulable kannausfallen absagbar`,
		`runningcost runningcosts fixedcost fixedcosts setupcost openingcost costrun costtorun coutfixe coutsfixes
		 coutouverture coutfonctionnement fixkosten grundkosten betriebskosten costefijo`,
		``,
		`weight weighting studentweight priorityweight poids ponderation gewicht gewichtung peso`,
		`team teamname teamid teamcode teamno teamnumber equipe nomequipe binome equipo squadra`)
	supervisors = setOf(supervisorWords)
	limitWords  = setOf(`limit max maximum capacity load quota limite capacite charge kapazitat hochstzahl obergrenze kontingent`)
	nameWords   = setOf("name nom")
)

// RuleRoleOf reads a header. A number at its end, as in "Time 2", does not count.
func RuleRoleOf(header string) RuleRole {
	if role, ok := ruleRoles[compact(header)]; ok {
		return RuleRole(role)
	}
	words := withoutFillers(asides.ReplaceAllString(header, ""))
	if supervisors.any(words) && limitWords.any(words) {
		return SupervisorLimit
	}
	if supervisors.any(words) {
		words = slices.DeleteFunc(words, func(word string) bool { return nameWords[word] })
	}
	return RuleRole(ruleRoles[strings.TrimRight(strings.Join(words, ""), "0123456789")])
}

var unscheduled = setOf(`tba tbd tbc online async asynchronous selfpaced arr arranged byarrangement byappointment flexible
	nv nvereinb nachvereinbarung nachabsprache adefinir enligne`)

// IsUnscheduled reports whether a cell says that a course has no fixed time.
func IsUnscheduled(cell string) bool { return IsBlank(cell) || unscheduled[compact(cell)] }

var (
	partWords = setOf(`major minor majeure mineure majeur mineur hauptfach nebenfach
		morning afternoon evening matin vormittag nachmittag autumn fall winter spring summer automne printemps herbst fruhjahr sommer`)
	numberedParts = setOf("semester semestre term trimester trimestre block bloc session period periode round halbjahr day jour tag week woche")
	dayWords      = setOf(`monday tuesday wednesday thursday friday lundi mardi mercredi jeudi vendredi montag dienstag mittwoch donnerstag freitag`)
)

// PartOf finds in a header which of a student's several places it asks about, such as
// "major" or "semester 2". With days set, a weekday counts too.
func PartOf(header string, days bool) string {
	words := Words(header)
	for i, word := range words {
		switch {
		case numberedParts[word] && i+1 < len(words) && len(words[i+1]) == 1:
			return word + " " + words[i+1]
		case partWords[word], days && dayWords[word]:
			return word
		}
	}
	return ""
}
