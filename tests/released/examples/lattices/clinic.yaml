# Who may read a record at a clinic. Billing and care are incomparable.
name: clinic
order:
  - public < staff < billing < audit
  - staff < care < audit
