system:
  save_raw: true
  save_nonshared_raw: false
  magic_variable: true
