drawing:
  required: требуется
