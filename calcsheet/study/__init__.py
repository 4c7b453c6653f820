"""Studies that run the method many times: picking bars, advice for a failing member, and charts."""
