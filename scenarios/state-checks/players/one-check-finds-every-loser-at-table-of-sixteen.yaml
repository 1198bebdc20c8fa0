title: One check finds every loser at a table of sixteen
note: Three players lose for three reasons in one event (704.3, 704.5a, 704.5b, 704.5c), and thirteen play on.
source: CR 704.3, 704.5a, 704.5b, 704.5c
tags: [state-checks, players]
players:
  - name: Ann
  - name: Bob
  - name: Cat
  - {name: Dan, life: 0}
  - name: Eve
  - name: Fay
  - name: Gus
  - name: Hal
  - name: Ida
  - name: Jon
  - {name: Kim, drewFromEmptyLibrary: true, library: 0}
  - name: Lou
  - name: Max
  - name: Ned
  - {name: Oda, life: 1, counters: {poison: 9}}
  - {name: Pia, counters: {poison: 10}}
expect:
  status: settled
  result: ongoing
  priority: Ann
  players: {Dan: {lost: true}, Kim: {lost: true}, Pia: {lost: true}, Oda: {lost: false}}
  passes: [["704.5a", "704.5b", "704.5c"]]
