- name: Reference
  href: reference/
