"""Where can a whole force arrive in time?"""
