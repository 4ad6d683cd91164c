# `make` checks the whole proof and prints the two theorems with what they assume.
# It fails unless they assume nothing.

PACKAGES = coq libcoq-mathcomp-field libcoq-mathcomp-character libcoq-mathcomp-zify \
  libcoq-mathcomp-algebra-tactics
LIBRARIES = all_field all_character zify ring
FLAGS = -q -w -notation-overridden,-ambiguous-paths -Q . Pcn
CLOSED = Closed under the global context

.PHONY: theorems proofs coq packages clean

theorems: proofs
	@coqc $(FLAGS) Assumptions.v >assumptions.log; status=$$?; cat assumptions.log; exit $$status
	@test "$$(grep -cx '$(CLOSED)' assumptions.log)" = 2 || \
	  { echo 'FAILED: a theorem rests on the assumptions above.' >&2; exit 1; }
	@echo 'PROVED: Coq has checked both statements of Statement.v, with no axioms.'

proofs: CoqMakefile
	@$(MAKE) --no-print-directory -f CoqMakefile

CoqMakefile: _CoqProject | coq
	coq_makefile -f _CoqProject -o $@

coq:
	@echo 'From mathcomp Require $(LIBRARIES). Check tt.' | coqtop -q 2>/dev/null | grep -q ': unit' || \
	  { echo 'The proof needs Coq 8.16 and MathComp 1.15. On Debian 12:'; \
	    echo '  apt-get install --no-install-recommends $(PACKAGES)'; exit 2; } >&2

packages:
	@echo $(PACKAGES)

clean:
	rm -f *.vo *.vok *.vos *.glob .*.aux .*.cache assumptions.log CoqMakefile CoqMakefile.conf .CoqMakefile.d
