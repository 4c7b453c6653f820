drawing:
  required: required
