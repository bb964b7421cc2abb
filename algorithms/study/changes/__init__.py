"""What should we add, close or move?"""
