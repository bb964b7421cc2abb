"""Which station is first due where?"""
